import type { Parameter } from '../../../shared/model/curve';
import type { Track } from '../../../shared/model/track';
import { unusedName } from '../../../shared/model/unusedName';
import type { Micros } from '../../../shared/timeline/time';
import { READY_CURVES } from '../curveChoices';
import type { Editor } from '../Editor.svelte';
import { deviceTracks, neighbouringKeyTime, presentKey } from '../keying';
import { curveTracks } from '../trackType';
import type { Behaviour, Behaviours } from './Behaviour';
import { goTo } from './transport';

type Curves = readonly Track<'curve'>[];

export const curves = {
  addCurveTrack: { run: (editor) => addCurve(editor, 'number') },
  keyTracks: {
    run: (editor, time) => keyAt(editor, selectedCurves(editor), time),
    enabled: hasCurvesSelected,
  },
  keyDevice: {
    run: (editor, time) =>
      keyAt(editor, deviceTracks(editor.sequence.tracks, selectedCurves(editor)), time),
    enabled: hasCurvesSelected,
  },
  previousKey: goesToKey(-1),
  nextKey: goesToKey(1),
  deleteKeys: { run: ({ workspace }) => (workspace.dialog = 'deleteKeys'), enabled: hasKeys },
} satisfies Behaviours;

export async function addCurve(editor: Editor, type: Parameter['type']): Promise<void> {
  const { id, tracks } = editor.sequence;
  const { name, parameter } = READY_CURVES[type];
  const settings = {
    name: unusedName(
      name,
      tracks.map((track) => track.name),
    ),
    parameter,
  };
  await editor.execute({ type: 'addTrack', sequence: id, kind: 'curve', settings });
  editor.revealSelection();
}

export function keyAt(editor: Editor, tracks: Curves, time: Micros): Promise<boolean> {
  const items = tracks.map((track) => ({
    track: track.key,
    fields: presentKey(editor.curveContext, track, time, editor.playback.live),
  }));
  return editor.execute({ type: 'addItems', items });
}

export function goToKey(editor: Editor, tracks: Curves, direction: -1 | 1): void {
  const time = neighbouringKeyTime(editor.index, tracks, editor.now(), direction);
  if (time !== undefined) goTo(editor, time);
}

function goesToKey(direction: -1 | 1): Behaviour {
  const run = (editor: Editor): void => {
    const { tracks } = hasCurvesSelected(editor) ? editor.selection : editor.sequence;
    goToKey(editor, curveTracks(tracks), direction);
  };
  return { run, enabled: hasKeys, repeats: true };
}

function selectedCurves({ selection }: Editor): Curves {
  return curveTracks(selection.tracks);
}

function hasCurvesSelected(editor: Editor): boolean {
  return selectedCurves(editor).length > 0;
}

function hasKeys({ index, sequence }: Editor): boolean {
  return curveTracks(sequence.tracks).some((track) => index.itemsOn(track).size > 0);
}
