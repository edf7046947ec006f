<!-- @component Every state that undo and redo can reach. Choosing one goes there. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
  import ListRow from '../controls/ListRow.svelte';
  import { ListScroll } from '../controls/ListScroll.svelte';
  import VirtualList from '../controls/VirtualList.svelte';
  import { useEditor } from '../editor/context';
  import Panel from '../panels/Panel.svelte';
  import { historyRows } from './historyRows';

  const EMPTY = 'No edits yet. Each adds a step that you can return to.';

  const id = $props.id();
  const editor = useEditor();
  const rows = $derived(historyRows(editor.session.history));
  const present = $derived(editor.session.history.done);
  const scroll = new ListScroll(() => rows.length);
  let journey = Promise.resolve();

  $effect(() => {
    const row = present;
    if (scroll.height > 0) untrack(() => scroll.reveal(row));
  });

  /** Steps are counted from the present, so each journey waits for the one before to arrive. */
  function travelTo(destination: () => number): void {
    journey = journey.then(() => editor.travel(destination() - present));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (scroll.rowAfterKey(event.key, present) === undefined) return;
    event.preventDefault();
    travelTo(() => scroll.rowAfterKey(event.key, present) ?? present);
  }
</script>

<Panel emptyText={rows.length === 1 ? EMPTY : undefined}>
  {#snippet tools()}
    <span class="advice dim one-line">
      {#if editor.session.showLock}
        Show lock is on, so nothing can be undone or redone.
      {:else if rows.length > 1}
        Click a step to return to it.
      {/if}
    </span>
  {/snippet}
  <VirtualList
    {scroll}
    columns="1.1em minmax(0, 1fr) auto"
    aria-label="History"
    aria-rowcount={rows.length}
    aria-activedescendant={scroll.shows(present) ? `${id}-${present}` : undefined}
    onkeydown={onKeyDown}
  >
    {#each rows.slice(scroll.firstRow, scroll.endRow) as label, place (scroll.firstRow + place)}
      {@const row = scroll.firstRow + place}
      <ListRow
        id="{id}-{row}"
        {row}
        isCursor={row === present}
        aria-selected={row === present}
        onclick={() => travelTo(() => row)}
      >
        <span class="mark" aria-hidden="true">
          {#if row === present}<Play size="0.8em" fill="currentColor" />{/if}
        </span>
        <span role="gridcell" class={['one-line', { dim: row > present }]}>{label}</span>
        <span role="gridcell" class="dim">{row > present ? 'Undone' : ''}</span>
      </ListRow>
    {/each}
  </VirtualList>
</Panel>

<style>
  @container panels (width < 610px) {
    .advice {
      display: none;
    }
  }
  .mark {
    color: var(--accent-text);
  }
</style>
