import { newTrack } from '../../../shared/document/commands/tracks';
import { nestingCheck, nestingCue } from '../../../shared/document/nesting';
import { placeItem } from '../../../shared/model/item';
import type { Sequence } from '../../../shared/model/sequence';
import type { TrackKey } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';
import { rowAt, rowsOf } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Gesture } from './drag';

/** A sequence dragged in from outside nests on a cue track, or on a new one below the last. */
export function dropSequence(scene: Scene, inner: Sequence): Gesture {
  const { editor } = scene;
  const { index, sequence, viewport, workspace } = editor;
  const problem = nestingCheck(index, sequence)(inner);
  const spare = newTrack(sequence, 'cues', index.project.nextKey);
  const rows = rowsOf(sequence.tracks);
  let target: { time: Micros; track?: TrackKey } | undefined;
  let hasArrived = false;

  const showNothing = (hint: string): void => {
    scene.show(undefined);
    workspace.hint = hint;
  };

  return {
    get scrolls() {
      return hasArrived ? 'time' : undefined;
    },
    move({ x, y, time: pointed, alt }) {
      const down = y - viewport.scrollTop;
      const isOver = x >= 0 && x <= viewport.width && down >= 0 && down <= viewport.height;
      const existing = rowAt(rows, y)?.track;
      const track = existing ?? spare;
      hasArrived = x >= 0;
      target = undefined;
      if (!isOver || track.kind !== 'cues') return showNothing('Drop on a cue track to nest it');

      const { duration } = nestingCue(index, inner, pointed);
      const { by, line } = scene.snap([pointed, pointed + duration], { freely: alt });
      target = { time: Math.max(0, pointed + by), track: existing?.key };
      // A drop that cannot work is still sent, so that its refusal is shown where it will be read.
      if (problem || track.locked) return showNothing(problem ?? `“${track.name}” is locked`);
      scene.show({
        newItem: placeItem(nestingCue(index, inner, target.time), Infinity, track),
        tracks: existing ? undefined : [...sequence.tracks, spare],
        snapLine: line,
      });
      workspace.hint = `Nest at ${editor.times.format(target.time)}`;
    },
    commit: () =>
      target &&
      editor.execute({ type: 'nestSequence', outer: sequence.id, inner: inner.id, ...target }),
  };
}
