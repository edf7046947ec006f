<script lang="ts">
  import { menuBar, type MenuGroups } from '../../shared/ipc/editorCommands';
  import Canvas from '../controls/Canvas.svelte';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { hasNotesSelected } from '../editor/commands/notes';
  import { modText } from '../editor/shortcuts';
  import { easeEntries } from './curves/easeEntries';
  import { drag, pointerAt } from './gestures/drag';
  import { pan } from './gestures/pan';
  import { aimContextMenu, handleAt, hitAt, pressLanes } from './gestures/pressLanes';
  import { paintLanes } from './paint/paintLanes';
  import { rowAt } from './rows';
  import type { Scene } from './Scene.svelte';

  const ITEM_MENU: MenuGroups = [
    ['cut', 'copy', 'paste', 'duplicate', 'delete'],
    ['rename', 'scale', 'loopSelection', 'enterSequence'],
  ];
  const LANE_MENU: MenuGroups = [
    ['dropCue', 'dropNote', 'nestSequence', 'keyTracks', 'paste', 'selectAll'],
    ['insertCue', 'insertTime', 'removeTime', 'deleteKeys'],
    ['addCueTrack', 'addCurveTrack', 'addNoteTrack', 'addAudioTrack', 'zoomToFit'],
  ];
  const CLIP_MENU: MenuGroups = [['splitClips', 'placeAsset']];
  const HINTS = {
    body: 'Drag to move · Alt ignores snapping',
    edge: 'Drag to resize · Alt ignores snapping',
    lane: 'Double-click to add, and drag on for a range · Drag to select',
    key: 'Drag to move · Shift holds the time or the value · Right-click for eases',
    note: 'Drag to move · Up and Down transpose · Mod+Alt+drag for velocity',
    roll: 'Double-click to add a note, and drag on for its length · Drag to select',
    grip: 'Drag a corner square to fade, or the gain up and down',
    audio: 'Drop a sound here, or double-click to choose one · Drag to select',
    handle: 'Drag to shape the curve',
    curve: 'Double-click to add a key · Drag to select',
  };

  const { scene }: { scene: Scene } = $props();
  const { editor } = $derived(scene);
  const { viewport, workspace, selection } = $derived(editor);
  let isOverEdge = $state(false);

  // A mouse event, as a pointer event does not count the clicks.
  function press(event: MouseEvent): void {
    const start = pointerAt(scene, event);
    if (event.button === 0) drag(scene, event, pressLanes(scene, start, event.detail === 2));
    else if (event.button === 1) drag(scene, event, pan(scene, start));
    else aimContextMenu(scene, start);
  }

  function hover(event: PointerEvent): void {
    if (workspace.isDragging) return;
    const pointer = pointerAt(scene, event);
    const kind = rowAt(scene.rows, pointer.y)?.track.kind;
    const part = hitAt(scene, pointer)?.part;
    isOverEdge = part === 'start' || part === 'end';
    let hint = part ? HINTS[isOverEdge ? 'edge' : 'body'] : HINTS.lane;
    if (kind === 'curve') {
      hint = handleAt(scene, pointer) ? HINTS.handle : HINTS[part ? 'key' : 'curve'];
    }
    if (kind === 'notes' && !isOverEdge) {
      hint = HINTS[part ? 'note' : 'roll'].replace('Mod', modText(editor.bridge.isMac));
    }
    if (kind === 'audio') {
      const isOverGrip = handleAt(scene, pointer) !== undefined;
      isOverEdge &&= !isOverGrip;
      if (isOverGrip || !part) hint = HINTS[isOverGrip ? 'grip' : 'audio'];
    }
    workspace.hint = scene.rows.length > 0 ? hint : '';
  }
</script>

<ContextMenuArea
  entries={() => [
    ...easeEntries(editor),
    ...commandEntries(editor, hasNotesSelected(editor) ? menuBar.Notes : []),
    ...commandEntries(
      editor,
      selection.tracks.some(({ kind }) => kind === 'audio') ? CLIP_MENU : [],
    ),
    ...commandEntries(editor, selection.items.length ? ITEM_MENU : LANE_MENU),
  ]}
>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    role="application"
    aria-label="Lanes"
    tabindex="0"
    data-entry
    style:cursor={isOverEdge ? 'ew-resize' : undefined}
    onmousedown={press}
    onpointermove={hover}
    onpointerleave={() => (workspace.hint = '')}
  >
    <Canvas
      width={viewport.width}
      height={viewport.height}
      paint={(context, theme) => paintLanes(context, scene, theme)}
    />
  </div>
</ContextMenuArea>

<style>
  div {
    position: sticky;
    top: 0;
  }
</style>
