<!-- @component The frame of a menu or a question. Its contents are sized in `em`, and shrink to fit. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { shrinkToFit } from './shrinkToFit';

  interface Props {
    /** A line above the title. */
    note?: string;
    title: string;
    children: Snippet;
    status: Snippet;
    buttons: Snippet;
  }

  const { note, title, children, status, buttons }: Props = $props();
  const titleId = $props.id();
</script>

<div class="room" {@attach shrinkToFit}>
  <section aria-labelledby={titleId}>
    <header>
      {#if note}<p class="note">{note}</p>{/if}
      <h2 id={titleId} dir="auto">{title}</h2>
    </header>
    {@render children()}
    <footer>
      <p class="status" aria-live="polite">{@render status()}</p>
      {@render buttons()}
    </footer>
  </section>
</div>

<style>
  .room {
    position: absolute;
    inset: 2.5cqw 14cqw;
    display: flex;
    overflow: hidden auto;
    font-size: calc(2.1cqw * var(--fit, 1));
    line-height: 1.3;
  }
  section {
    display: grid;
    flex: 1;
    gap: 0.9em;
    margin: auto;
    padding: 1.4em 1.6em;
    border-radius: 0.9em;
    background: var(--stage-card);
  }
  .note {
    margin-bottom: 0.4em;
    color: var(--stage-accent);
    font-size: 0.72em;
    font-weight: 600;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  h2 {
    font-size: 1.45em;
    font-weight: 650;
    white-space: pre-wrap;
  }
  footer {
    display: flex;
    gap: 0.6em;
    align-items: center;
    min-height: 2.5em;
  }
  .status {
    flex: 1;
    color: var(--stage-text-dim);
    font-size: 0.88em;
  }
</style>
