<script lang="ts">
  import { useEditor } from '../editor/context';
  import { isLate, latenessText, summariseLateness } from './lateness';

  const { playback } = useEditor();
  const summary = $derived(summariseLateness(playback.log));
</script>

{#snippet figure(name: string, late: number)}
  · {name} <span class={['figures', { late: isLate(late) }]}>{latenessText(late)}</span>
{/snippet}

{#if summary}
  <p class="dim one-line" title="How long after they were due they went out">
    {playback.firedCount.toLocaleString('en')} fired
    {#if playback.firedCount > playback.log.length}
      · of the last {playback.log.length.toLocaleString('en')}
    {/if}
    {@render figure('median', summary.median)}
    {@render figure('90th percentile', summary.ninetieth)}
    {@render figure('worst', summary.worst)}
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
