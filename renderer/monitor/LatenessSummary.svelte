<script lang="ts">
  import { useEditor } from '../editor/context';
  import { isLate, latenessText, summariseLateness } from './lateness';

  const { playback } = useEditor();
  const summary = $derived(summariseLateness(playback.log));
  /** There is seldom room for every figure beside the tabs, so the tooltip has them all. */
  const title = $derived(
    summary &&
      [
        'How long after they were due they went out',
        `Median: ${latenessText(summary.median)}`,
        `90th percentile: ${latenessText(summary.ninetieth)}`,
        `Worst: ${latenessText(summary.worst)}`,
      ].join('\n'),
  );
</script>

{#snippet figure(name: string, late: number)}
  <span>
    · {name} <span class={['figures', { late: isLate(late) }]}>{latenessText(late)}</span>
  </span>
{/snippet}

{#if playback.log.length > 0}
  <p class="dim" {title}>
    {playback.firedCount.toLocaleString('en')} fired
    {#if playback.firedCount > playback.log.length}
      <span>· of the last {playback.log.length.toLocaleString('en')}</span>
    {/if}
    {#if summary}
      {@render figure('median', summary.median)}
      {@render figure('worst', summary.worst)}
      {@render figure('90th percentile', summary.ninetieth)}
    {/if}
  </p>
{/if}

<style>
  /* A figure that does not fit wraps out of sight whole. */
  p {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    column-gap: var(--space-1);
    justify-content: end;
    height: var(--control-height);
    overflow: hidden;
    font-size: var(--size-small);
    line-height: var(--control-height);
    white-space: nowrap;
  }
  .figures {
    line-height: 1;
    color: var(--text);
  }
  .late {
    color: var(--warning);
  }
</style>
