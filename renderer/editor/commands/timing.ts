import { canLast } from '../../../shared/model/item';
import { endOf } from '../../../shared/timeline/span';
import type { Micros } from '../../../shared/timeline/time';
import type { DialogId } from '../../dialogs/DialogId';
import { fineGrid, snapGrid, stepAlong } from '../../timeline/grid';
import type { Grid } from '../../timeline/gridLines';
import type { Editor } from '../Editor.svelte';
import { changeKeys, keysAmong } from '../keying';
import { shiftedTracks } from '../neighbours';
import { newCueLabel } from '../newCueLabel';
import { audibleGrowth } from '../noteEdits';
import { soundLengths } from '../sounds';
import { curveTracks } from '../trackType';
import { steppedValue } from '../values';
import { hasItemsSelected, hasTracks, type Behaviour, type Behaviours } from './Behaviour';
import { hasNotesSelected, notes } from './notes';
import { trackInHand } from './trackInHand';
import { goTo } from './transport';

export const timing = {
  dropCue: { run: dropCue },
  insertCue: opens('insertCue', (editor) => trackInHand(editor, 'cues') !== undefined),
  insertTime: opens('insertTime', hasTracks),
  removeTime: opens('removeTime', hasTracks),
  scale: opens('scale', hasItemsSelected),
  nudgeEarlier: nudges(snapGrid, -1),
  nudgeLater: nudges(snapGrid, 1),
  nudgeEarlierFinely: nudges(fineGrid, -1),
  nudgeLaterFinely: nudges(fineGrid, 1),
  nudgeUp: { run: (editor) => nudgeAcross(editor, -1), enabled: hasTracks, repeats: true },
  nudgeDown: { run: (editor) => nudgeAcross(editor, 1), enabled: hasTracks, repeats: true },
  shorten: movesEdge('end', -1),
  lengthen: movesEdge('end', 1),
  startEarlier: movesEdge('start', -1),
  startLater: movesEdge('start', 1),
} satisfies Behaviours;

async function dropCue(editor: Editor, time: Micros): Promise<void> {
  if (!trackInHand(editor, 'cues')) {
    await editor.execute({ type: 'addTrack', sequence: editor.sequence.id, kind: 'cues' });
  }
  const track = trackInHand(editor, 'cues');
  if (!track) return;
  const fields = { time, label: newCueLabel(editor.index.itemsOn(track)) };
  await editor.execute({ type: 'addItems', items: [{ track: track.key, fields }] });
}

function opens(dialog: DialogId, enabled: (editor: Editor) => boolean): Behaviour {
  return { run: ({ workspace }) => (workspace.dialog = dialog), enabled };
}

/** Moves the selected items by a step of the grid, or the playhead if there are none. */
function nudges(gridOf: (editor: Editor) => Grid, direction: -1 | 1): Behaviour {
  const run = async (editor: Editor): Promise<void> => {
    const { selection } = editor;
    const grid = gridOf(editor);
    const first = selection.items[0];
    if (!first) return goTo(editor, stepAlong(grid, editor.now(), direction));
    const by = Math.max(-first.time, grid.stepFrom(first.time, direction));
    await editor.execute({ type: 'moveItems', items: selection.keys, by });
    editor.revealSelection();
  };
  return { run, repeats: true };
}

/**
 * Transposes the selected notes, or else steps the values of the selected keys. Without either, it
 * moves the selected items to the next track that takes them, or else selects the next track.
 */
async function nudgeAcross(editor: Editor, direction: -1 | 1): Promise<void> {
  const { selection } = editor;
  const all = editor.sequence.tracks;
  const keys = keysAmong(selection.items);
  if (hasNotesSelected(editor)) {
    await notes[direction < 0 ? 'semitoneUp' : 'semitoneDown'].run(editor, editor.now());
  } else if (keys.length > 0) {
    const parameters = new Map(curveTracks(all).map((track) => [track.key, track.parameter]));
    await editor.execute(
      changeKeys(keys, ({ value, track }) => ({
        value: steppedValue(value, parameters.get(track)!, -direction),
      })),
    );
  } else if (selection.items.length === 0) {
    const current = selection.tracks[0];
    const next = all[current ? all.indexOf(current) + direction : 0];
    if (next) selection.selectTracks([next.key]);
  } else {
    const tracks = all
      .map((_, distance) => shiftedTracks(all, selection.tracks, (distance + 1) * direction))
      .find((pairs) => pairs !== undefined);
    if (tracks) await editor.execute({ type: 'moveItems', items: selection.keys, by: 0, tracks });
  }
  editor.revealSelection();
}

function movesEdge(edge: 'start' | 'end', direction: -1 | 1): Behaviour {
  const run = (editor: Editor): Promise<boolean> => {
    const { items, keys } = editor.selection;
    const grid = snapGrid(editor);
    const [time, outwards] = edge === 'start' ? [items[0]!.time, -1] : [endOf(items[0]!), 1];
    const growth = outwards * grid.stepFrom(time, direction);
    const by = outwards * audibleGrowth(items, growth, grid.timeOf(1));
    const lengths = soundLengths(editor, items);
    return editor.execute({ type: 'resizeItems', items: keys, edge, by, lengths });
  };
  const enabled = (editor: Editor): boolean =>
    hasItemsSelected(editor) && editor.selection.tracks.some(canLast);
  return { run, enabled, repeats: true };
}
