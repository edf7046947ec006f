<!-- @component What has fired, and how late. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Fired } from '../../shared/ipc/playbackPort';
  import Button from '../controls/Button.svelte';
  import ListRow from '../controls/ListRow.svelte';
  import { ListScroll } from '../controls/ListScroll.svelte';
  import VirtualList from '../controls/VirtualList.svelte';
  import { useEditor } from '../editor/context';
  import Panel from '../panels/Panel.svelte';
  import FiredCells from './FiredCells.svelte';
  import LatenessSummary from './LatenessSummary.svelte';

  const COLUMNS = '7.6em 7em minmax(6em, 20em) minmax(4em, 16em) 8em';
  const EMPTY = 'Nothing has fired yet. Play, and each cue shows here with how late it went out.';

  const { playback } = useEditor();
  /** The log as it was when the person scrolled back, so that its rows keep still to be read. */
  let held: readonly Fired[] | undefined = $state.raw();
  const log = $derived(held ?? playback.log);
  const scroll = new ListScroll(() => log.length);

  $effect(() => {
    if (playback.log.length === 0) held = undefined;
  });

  $effect(() => {
    if (!held && log.length > 0 && scroll.height > 0) untrack(() => scroll.reveal(log.length - 1));
  });
</script>

<Panel emptyText={log.length === 0 ? EMPTY : undefined}>
  {#snippet tools()}
    <LatenessSummary />
    {#if held}<Button look="link" onclick={() => (held = undefined)}>Show newest</Button>{/if}
    <Button look="quiet" disabled={log.length === 0} onclick={() => playback.clearLog()}>
      Clear
    </Button>
  {/snippet}
  <VirtualList
    {scroll}
    columns={COLUMNS}
    aria-label="What has fired"
    aria-rowcount={log.length}
    onscrolled={() => (held = scroll.isAtEnd ? undefined : log)}
  >
    {#each log.slice(scroll.firstRow, scroll.endRow) as fired, place (place)}
      <ListRow row={scroll.firstRow + place}><FiredCells {...fired} /></ListRow>
    {/each}
  </VirtualList>
</Panel>
