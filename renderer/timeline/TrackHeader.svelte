<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import type { MenuGroups } from '../../shared/ipc/editorCommands';
  import type { TrackSettings } from '../../shared/model/track';
  import Button from '../controls/Button.svelte';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import TextField from '../controls/TextField.svelte';
  import { liveTheme } from '../styles/liveTheme.svelte';
  import CurveReadout from './curves/CurveReadout.svelte';
  import { drag, pointerAt } from './gestures/drag';
  import { reorderTrack } from './gestures/reorderTrack';
  import { resizeTrack } from './gestures/resizeTrack';
  import { hint } from './hint';
  import type { Row } from './rows';
  import type { Scene } from './Scene.svelte';

  const MENU: MenuGroups = [
    ['rename', 'duplicateTrack', 'addCueTrack', 'addCurveTrack'],
    ['muteTrack', 'soloTrack', 'lockTrack'],
    ['moveTrackUp', 'moveTrackDown'],
    ['clearTrack', 'deleteTrack'],
  ];
  /** The height from which a header has room for a second line. */
  const TWO_LINES = 46;

  const { scene, row }: { scene: Scene; row: Row } = $props();
  const { editor } = $derived(scene);
  const { selection } = $derived(editor);
  const { track } = $derived(row);
  const isSelected = $derived(selection.tracks.some(({ key }) => key === track.key));
  let hasFocus = $state(false);
  /** Tab stops only at the track in hand, however many tracks there are. */
  const tabindex = $derived(hasFocus || selection.tracks[0]?.key === track.key ? 0 : -1);
  let isRenaming = $state(false);

  function change(changes: Partial<TrackSettings>): Promise<boolean> {
    return editor.execute({ type: 'changeTracks', tracks: [track.key], changes });
  }

  function press(event: PointerEvent): void {
    if (event.target instanceof Element && event.target.closest('button, input')) return;
    if (event.button === 0) drag(scene, event, reorderTrack(scene, pointerAt(scene, event), track));
  }

  function aimContextMenu(): void {
    if (!isSelected || selection.items.length > 0) selection.selectTracks([track.key]);
  }

  function pressEdge(event: PointerEvent): void {
    event.stopPropagation();
    if (event.button === 0) drag(scene, event, resizeTrack(scene, pointerAt(scene, event), track));
  }
</script>

<li
  aria-label={track.name}
  onfocusin={() => (hasFocus = true)}
  onfocusout={() => (hasFocus = false)}
  class:selected={isSelected}
  style:height="{row.height}px"
  style:--ink={liveTheme().inkOf(track.colour)}
  {@attach hint(editor, 'Drag to reorder · Double-click the name to rename')}
>
  <ContextMenuArea entries={() => commandEntries(editor, MENU)}>
    <div class="face" role="presentation" onpointerdown={press} oncontextmenu={aimContextMenu}>
      {#if isRenaming}
        <TextField
          aria-label="Track name"
          value={track.name}
          oncommit={(name) => change({ name })}
          onleave={() => (isRenaming = false)}
          {@attach (field: HTMLElement) => field.focus()}
        />
      {:else}
        <span
          class="name one-line"
          role="presentation"
          title={track.name}
          ondblclick={() => (isRenaming = true)}
        >
          {track.name}
        </span>
        <span class="lock" class:locked={track.locked}>
          <Button
            small
            look="quiet"
            tone="warning"
            shortcut="lockTrack"
            {tabindex}
            aria-label="Lock"
            aria-pressed={track.locked}
            onclick={() => change({ locked: !track.locked })}
          >
            {#if track.locked}<Lock size={11} />{:else}<LockOpen size={11} />{/if}
          </Button>
        </span>
        <Button
          small
          tone="warning"
          shortcut="muteTrack"
          {tabindex}
          aria-label="Mute"
          aria-pressed={track.muted}
          onclick={() => change({ muted: !track.muted })}
        >
          M
        </Button>
        <Button
          small
          shortcut="soloTrack"
          {tabindex}
          aria-label="Solo"
          aria-pressed={track.solo}
          onclick={() => change({ solo: !track.solo })}
        >
          S
        </Button>
      {/if}
      {#if track.kind === 'curve' && row.height >= TWO_LINES}<CurveReadout
          {track}
          {tabindex}
        />{/if}
    </div>
  </ContextMenuArea>
  <div
    class="edge"
    role="presentation"
    onpointerdown={pressEdge}
    ondblclick={() => change({ height: undefined })}
  ></div>
</li>

<style>
  li {
    position: relative;
    border-bottom: 1px solid var(--line);
    box-shadow: inset 3px 0 var(--ink);
  }
  .selected {
    background: var(--surface-selected);
  }
  .face {
    display: flex;
    gap: 3px;
    height: 100%;
    padding: 7px var(--space-2) 0 var(--space-3);
  }
  .face :global(input) {
    margin: -4px 0 0 -8px;
  }
  .name {
    flex: 1;
    height: 18px;
    font-weight: 500;
  }
  .lock {
    display: flex;
  }
  /* Out of sight it takes no room from the name, but Tab still reaches it. */
  li:not(:hover) .lock:not(.locked, :focus-within) {
    width: 0;
    overflow: hidden;
  }
  .edge {
    position: absolute;
    z-index: 1;
    inset: auto 0 -4px;
    height: 7px;
    cursor: ns-resize;
  }
</style>
