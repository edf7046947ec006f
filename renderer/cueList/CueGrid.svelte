<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import { holdsMod } from '../../shared/ipc/commandKeys';
  import type { MenuGroups } from '../../shared/ipc/editorCommands';
  import type { Cue } from '../../shared/model/item';
  import { audibleTracks } from '../../shared/model/track';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import ListRow from '../controls/ListRow.svelte';
  import { LIST_KEYS, ListScroll } from '../controls/ListScroll.svelte';
  import { commandEntries, type MenuEntries } from '../controls/menuEntries';
  import VirtualList from '../controls/VirtualList.svelte';
  import { goTo } from '../editor/commands/transport';
  import { useEditor } from '../editor/context';
  import CueCells from './CueCells.svelte';
  import { CueCursor, type Choosing } from './CueCursor.svelte';
  import { cueState, nextCueTime } from './cueState';
  import { followShow } from './followShow.svelte';
  import ItemCells from './ItemCells.svelte';
  import type { ItemRows } from './ItemRows';
  import { LIST_TITLES } from './listTitles';

  const MENU: MenuGroups = [
    ['standBy'],
    ['cut', 'copy', 'paste', 'duplicate', 'delete', 'rename'],
    ['loopSelection', 'scale'],
  ];

  const { rows }: { rows: ItemRows } = $props();
  const id = $props.id();
  const editor = useEditor();
  const { playback, selection, workspace } = editor;
  const scroll = new ListScroll(() => rows.count);
  const cursor = new CueCursor(editor, () => rows);

  let hasFocus = $state(false);
  let isPressed = $state(false);
  let hasMenuOpen = $state(false);

  const shown = $derived(rows.slice(scroll.firstRow, scroll.endRow));
  const audible = $derived(new Set(audibleTracks(editor.sequence.tracks).map(({ key }) => key)));
  // A sequence that has ended has played its last instant too.
  const position = $derived(editor.listedPlayhead + (playback.state.status === 'ended' ? 1 : 0));
  const flow = $derived(editor.isLoaded ? playback.flow : undefined);
  const standby = $derived(flow?.standby);
  const inHand = $derived(flow?.hold?.cue ?? flow?.stepped);
  const nextTime = $derived(
    editor.isLoaded
      ? nextCueTime(
          editor.index,
          editor.sequence,
          position + (inHand === undefined ? 0 : 1),
          playback.isLooping,
        )
      : undefined,
  );
  const playheadRow = $derived(rows.countBefore(position));
  const isMeasured = $derived(scroll.height > 0);
  const firstSelected = $derived(selection.items[0]);
  const lastSelected = $derived(selection.items.at(-1));

  $effect(() => {
    if (!isMeasured || !firstSelected || !lastSelected) return;
    untrack(() => {
      const row = cursor.joinSelection();
      if (row === undefined) return;
      if (scroll.shows(row)) scroll.reveal(row);
      else scroll.centre(row);
    });
  });

  $effect(() => {
    if (!hasFocus) return;
    workspace.selectAllListed = () => cursor.chooseAll();
    return () => (workspace.selectAllListed = undefined);
  });

  followShow(editor, scroll, {
    playheadRow: () => playheadRow,
    cuesToShow: () => [inHand, standby],
    rowOf,
    isHeld: () => isPressed || hasMenuOpen,
  });

  function rowOf(key: number | undefined): number | undefined {
    const cue = key === undefined ? undefined : editor.index.item(key);
    return cue && rows.rowOf(cue);
  }

  function stateOf(cue: Cue, row: number): ComponentProps<typeof CueCells>['state'] {
    if (!audible.has(cue.track)) return 'silent';
    if (cue.key === inHand) return flow?.hold ? 'held' : 'stepped';
    // Of the cues under a playhead that is held, those up to the one that holds it have fired.
    const hasFired = row < (rowOf(inHand) ?? 0);
    return cueState(cue, position + (hasFired ? 1 : 0), nextTime);
  }

  /** Takes the focus, and selects the first row. */
  export function enter(): void {
    if (rows.count === 0) return;
    document.getElementById(id)?.focus();
    choose(0, 'only');
  }

  function choose(row: number, how: Choosing): void {
    cursor.choose(row, how);
    scroll.reveal(row);
    editor.revealSelection();
  }

  function goToCursor(): void {
    if (cursor.item) goTo(editor, cursor.item.time);
  }

  function onClick(event: MouseEvent, row: number): void {
    if (event.shiftKey) choose(row, 'extend');
    else if (holdsMod(event, editor.bridge.isMac)) choose(row, 'toggle');
    // The first click of two may have scrolled another row under the pointer.
    else if (event.detail === 2) goToCursor();
    else choose(row, 'only');
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.shiftKey) return goToCursor();
    if (event.key === 'Enter' && cursor.row !== undefined) return choose(cursor.row, 'toggle');
    const gap = (cursor.rowAfterGap ?? scroll.firstRow) - (event.key.endsWith('Up') ? 0 : 1);
    const row = scroll.rowAfterKey(event.key, cursor.row ?? gap);
    if (row === undefined) return;
    event.preventDefault();
    choose(row, event.shiftKey ? 'extend' : event.altKey ? 'keep' : 'only');
  }

  function menuEntries(): MenuEntries {
    const disabled = cursor.row === undefined;
    const noun = cursor.item?.kind === 'cues' ? 'Cue' : 'Item';
    const goToItem = { label: `Move Playhead to ${noun}`, disabled, choose: goToCursor };
    return [[goToItem], ...commandEntries(editor, MENU)];
  }
</script>

<svelte:window
  onpointerup={() => (isPressed = false)}
  onpointercancel={() => (isPressed = false)}
/>

<div class:cues={workspace.listedKind === 'cues'} class:keys={workspace.listedKind === 'curve'}>
  <ContextMenuArea entries={menuEntries} bind:isOpen={hasMenuOpen}>
    <VirtualList
      {id}
      {scroll}
      columns="1.1em 6.9em var(--name-columns) var(--length-column, 6.7em) minmax(0, 3fr)"
      aria-label={LIST_TITLES[workspace.listedKind]}
      aria-rowcount={rows.count}
      aria-multiselectable="true"
      aria-activedescendant={scroll.shows(cursor.row) ? `${id}-${cursor.row}` : undefined}
      data-keys="{LIST_KEYS} Enter"
      onkeydown={onKeyDown}
      onpointerdown={({ button }) => (isPressed = button === 0)}
      onfocus={() => (hasFocus = true)}
      onblur={() => (hasFocus = false)}
    >
      {#each shown as item, place (scroll.keyOf(scroll.firstRow + place))}
        {@const row = scroll.firstRow + place}
        <ListRow
          id="{id}-{row}"
          {row}
          isCursor={row === cursor.row}
          aria-selected={selection.has(item.key)}
          onclick={(event) => onClick(event, row)}
          oncontextmenu={() => cursor.choose(row, selection.has(item.key) ? 'keep' : 'only')}
        >
          {#if item.kind === 'cues'}
            <CueCells cue={item} state={stateOf(item, row)} isStandby={item.key === standby} />
          {:else}
            <ItemCells {item} />
          {/if}
        </ListRow>
      {/each}
    </VirtualList>
  </ContextMenuArea>
</div>

<style>
  div {
    --name-columns: minmax(4em, 2fr) minmax(0, 3fr);
    display: contents;
  }
  .keys {
    --length-column: 0;
  }
  /* A narrow list of cues leaves the track out. */
  @container panels (width < 560px) {
    .cues {
      --name-columns: minmax(7em, 5fr);
    }
    .cues :global(.track) {
      display: none;
    }
  }
  @container panels (width >= 560px) {
    .cues {
      --name-columns: minmax(7em, 2.1fr) minmax(3em, 1.1fr);
    }
  }
</style>
