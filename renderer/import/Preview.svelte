<!-- @component What a file would bring: its tracks in miniature, its first items and its warnings. -->
<script lang="ts">
  import { counted } from '../../shared/wording/counted';
  import type { ImportPreview, TrackPreview } from '../../shared/ipc/importing';
  import { trackKinds } from '../../shared/model/track';
  import { formatClock } from '../../shared/timeline/timeText';
  import { liveTheme } from '../styles/liveTheme.svelte';

  const { preview }: { preview: ImportPreview } = $props();
  const unseen = $derived(preview.trackCount - preview.tracks.length);

  function outline({ slices }: TrackPreview): string {
    return slices.map((isFilled, at) => (isFilled ? `M${at} 0h1v1h-1z` : '')).join('');
  }
</script>

<ul class="tracks" aria-label="Tracks">
  {#each preview.tracks as track, at (at)}
    <li>
      <span class="one-line">{track.name}</span>
      <svg viewBox="0 0 {track.slices.length} 1" preserveAspectRatio="none" aria-hidden="true">
        <path d={outline(track)} fill={liveTheme().inkOf(track.colour)} />
      </svg>
      <span class="dim count">{counted(track.count, trackKinds[track.kind].noun)}</span>
    </li>
  {/each}
  {#if unseen > 0}<li class="dim">{counted(unseen, 'more track')}</li>{/if}
</ul>
<ul class="items" aria-label="First items">
  {#each preview.firstItems as item, at (at)}
    <li>
      <span class="figures dim">{formatClock(item.time)}</span>
      <span class="one-line">{item.text}</span>
      <span class="one-line dim count">{item.track}</span>
    </li>
  {/each}
</ul>
{#if preview.warnings.length > 0}
  <ul class="warnings" aria-label="Warnings">
    {#each preview.warnings as warning, at (at)}<li>{warning}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 3px;
    margin: 0;
    padding: var(--space-2);
    border-radius: var(--radius);
    list-style: none;
  }
  :is(.tracks, .items) li {
    display: grid;
    grid-template-columns: 10em minmax(0, 1fr) 8em;
    gap: var(--space-2);
    align-items: center;
  }
  .tracks {
    background: var(--surface-sunken);
  }
  .items {
    padding-block: 0;
  }
  svg {
    width: 100%;
    height: 12px;
    background: var(--surface-panel);
  }
  .count {
    text-align: right;
  }
  .warnings {
    background: var(--warning-surface);
    color: var(--warning);
  }
</style>
