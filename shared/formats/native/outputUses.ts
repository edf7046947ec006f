import type { Action } from '../../model/actions';
import type { ItemFields } from '../../model/item';
import type { CurveTarget, OutputId } from '../../model/output';
import type { EndEvent } from '../../model/sequence';
import type { TrackSettings } from '../../model/track';
import type { Path } from '../json/locate';

interface OutputUse {
  readonly output: OutputId;
  readonly type: CurveTarget['type'];
  /** From the sequence to the field that names the output. */
  readonly path: Path;
}

interface Sender {
  readonly tracks: readonly (TrackSettings & { items: readonly ItemFields[] })[];
  readonly endEvents: readonly EndEvent[];
}

/** Every place in a sequence that names an output. */
export function* outputUses({ tracks, endEvents }: Sender): Generator<OutputUse> {
  for (const [place, track] of tracks.entries()) {
    const path = ['tracks', place];
    if (track.kind === 'curve') {
      for (const [at, { output, type }] of (track.targets ?? []).entries()) {
        yield { output, type, path: [...path, 'targets', at, 'output'] };
      }
    } else if (track.kind === 'notes' && track.output !== undefined) {
      yield { output: track.output, type: 'midi', path: [...path, 'output'] };
    } else if (track.kind === 'cues') {
      for (const [at, cue] of track.items.entries()) {
        if ('actions' in cue) yield* usesIn(cue.actions, [...path, 'items', at]);
      }
    }
  }
  for (const [at, { actions }] of endEvents.entries()) yield* usesIn(actions, ['endEvents', at]);
}

function usesIn(actions: readonly Action[] | undefined, path: Path): OutputUse[] {
  return (actions ?? []).flatMap((action, at) =>
    'output' in action
      ? { output: action.output, type: action.type, path: [...path, 'actions', at, 'output'] }
      : [],
  );
}
