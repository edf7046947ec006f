<script lang="ts">
  import type { Layer } from '../../shared/stage/picture';
  import { shrinkToFit } from './shrinkToFit';
  import StageImage from './StageImage.svelte';

  const { layer, url }: { layer: Layer; url: string | undefined } = $props();
</script>

<div class="layer" style:opacity={layer.opacity}>
  <StageImage {url} />
  {#if layer.text}
    <div class={['words', `as-${layer.style}`]} {@attach shrinkToFit}>
      <p dir="auto">{layer.text}</p>
    </div>
  {/if}
</div>

<style>
  .layer {
    position: absolute;
    inset: 0;
  }
  .words {
    position: absolute;
    display: flex;
    overflow: hidden auto;
    text-align: center;
    white-space: pre-wrap;
  }
  .as-text {
    inset: 5cqw 7cqw var(--above-buttons, 5cqw);
    flex-direction: column;
    color: var(--ink, inherit);
    font-size: calc(5.4cqw * var(--fit, 1));
    font-weight: 600;
    line-height: 1.25;
    text-shadow: 0 0.04em 0.4em var(--halo, var(--stage-plate));
  }
  /* Gives way only when it must, so that short text stays in the middle of the picture. */
  .as-text::before {
    flex: 0 1 calc(var(--above-buttons, 5cqw) - 5cqw);
    content: '';
  }
  .as-text p {
    flex: none;
    max-width: 100%;
    margin: auto;
  }
  .as-caption {
    inset: var(--below-buttons, 55%) 6cqw 2.6cqw;
    font-size: calc(3.2cqw * var(--fit, 1));
    line-height: 1.3;
  }
  .as-caption p {
    margin: auto auto 0;
    padding: 0.25em 0.7em;
    border-radius: 0.3em;
    background: var(--stage-plate);
  }
</style>
