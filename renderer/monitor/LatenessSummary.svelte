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
  · {name} <span class={['figures', { late: isLate(late) }]}>{latenessText(late)}</span>
{/snippet}

{#if playback.log.length > 0}
  <p class="dim one-line" {title}>
    {playback.firedCount.toLocaleString('en')} fired
    {#if playback.firedCount > playback.log.length}
      · of the last {playback.log.length.toLocaleString('en')}
    {/if}
    {#if summary}
      {@render figure('median', summary.median)}
      {@render figure('90th percentile', summary.ninetieth)}
      {@render figure('worst', summary.worst)}
    {/if}
  </p>
{/if}

<style>
  span {
    color: var(--text);
  }
  .late {
    color: var(--warning);
  }
</style>
