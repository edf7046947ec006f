import { runCommand } from '../../editor/commands';
import { nestedIn } from '../../editor/commands/sequences';
import { kindOf, laneOf } from '../lanes';
import type { Handle, Hit, Point } from '../lanes/LaneKind';
import { rowAt } from '../rows';
import type { Scene } from '../Scene.svelte';
import { chooseSound } from './chooseSound';
import type { Gesture, Pointer } from './drag';
import { dragHandle } from './dragHandle';
import { dragVelocity } from './dragVelocity';
import { drawItem } from './drawItem';
import { drawNote } from './drawNote';
import { pressItem } from './pressItem';
import { selectInBox } from './selectInBox';

/** What a double-click on an empty part of a lane begins. */
const CREATORS = { cues: drawItem, curve: drawItem, notes: drawNote, audio: chooseSound };

export function hitAt(scene: Scene, point: Point): Hit | undefined {
  const row = rowAt(scene.rows, point.y);
  return row && kindOf(row).hitTest(laneOf(scene, row), point);
}

export function handleAt(scene: Scene, point: Point): Handle | undefined {
  const row = rowAt(scene.rows, point.y);
  return row && kindOf(row).handleAt?.(laneOf(scene, row), point);
}

/** The gesture that a press of the main button on the lanes begins. */
export function pressLanes(scene: Scene, start: Pointer, isDoubleClick: boolean): Gesture {
  const handle = handleAt(scene, start);
  if (handle) return dragHandle(scene, handle);
  const row = rowAt(scene.rows, start.y);
  const hit = hitAt(scene, start);
  if (!hit && row && isDoubleClick) return CREATORS[row.track.kind](scene, start, row);
  if (!hit) return selectInBox(scene, start);
  if (hit.item.kind === 'notes') {
    return start.mod && start.alt
      ? dragVelocity(scene, start, hit.item)
      : pressItem(scene, start, hit);
  }
  const gesture = pressItem(scene, start, hit);
  if (!isDoubleClick || start.mod || start.shift || hit.item.kind === 'audio') return gesture;
  const command = nestedIn(hit.item) === undefined ? 'rename' : 'enterSequence';
  return { ...gesture, click: () => runCommand(scene.editor, command) };
}

/** A right-click acts on the selection if it lands on that, and otherwise on what it lands on. */
export function aimContextMenu(scene: Scene, point: Point): void {
  const { selection } = scene.editor;
  const row = rowAt(scene.rows, point.y);
  const hit = hitAt(scene, point);
  if (!hit) selection.selectTracks(row ? [row.track.key] : []);
  else if (!selection.has(hit.item.key)) selection.selectOnly(hit.item.key);
}
