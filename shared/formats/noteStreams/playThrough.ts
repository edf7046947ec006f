import type { ProjectIndex } from '../../document/ProjectIndex';
import { Refusal } from '../../model/Refusal';
import { ENDLESS, type Sequence } from '../../model/sequence';
import { audibleTracks, type Track } from '../../model/track';
import { dispatchesOf, type Dispatch } from '../../playback/dispatch';
import { Scheduler } from '../../playback/Scheduler';
import { sequenceScore } from '../../playback/sequenceScore';
import { sequencesUsedBy } from '../../playback/sequencesUsedBy';
import { LATEST_TIME, type Micros } from '../../timeline/time';

/** A sequence with its passes and nested sequences laid end to end. */
export interface PlayThrough {
  readonly dispatches: readonly Dispatch[];
  /** Every time at which an item or a pass begins or ends, keys included. */
  readonly instants: readonly Micros[];
  readonly end: Micros;
  /** Those that play, of nested sequences too. */
  readonly tracks: readonly Track[];
  /** The start of a writer's warnings. Each cause is given once. */
  readonly warnings: Set<string>;
}

/** Keeps a huge loop count from filling the memory. */
export const MOST_STEPS = 2_000_000;

export function tooLong(): Refusal {
  return new Refusal('The sequence is too long to write out in full. Shorten it, or loop it less.');
}

export function playThrough(index: ProjectIndex, sequence: Sequence): PlayThrough {
  const warnings = new Set<string>();
  const isEndless = sequence.loops === ENDLESS;
  if (isEndless) warnings.add('The sequence is endless, so one pass is written.');
  const played = isEndless ? { ...sequence, loops: 1 } : sequence;
  const scheduler = new Scheduler(
    sequenceScore(index, played, ({ kind }, all) => (kind === 'audio' ? undefined : all)),
  );
  const dispatches: Dispatch[] = [];
  const instants: Micros[] = [];
  for (let events = scheduler.seek(0); ; events = scheduler.advance(scheduler.due) ?? []) {
    const { elapsed } = scheduler;
    if (Math.max(instants.push(elapsed), dispatches.length) > MOST_STEPS) throw tooLong();
    if (elapsed > LATEST_TIME) throw tooLong();
    for (const event of events) {
      for (const dispatch of dispatchesOf(event, elapsed, index)) dispatches.push(dispatch);
    }
    if (!scheduler.isRunning) break;
  }

  const sequences = [sequence, ...sequencesUsedBy(index, sequence.id)];
  const holdsSomething = (track: Track): boolean =>
    index.itemsOn(track).size > 0 || (track.kind === 'curve' && !!track.wave);
  const tracks = sequences.flatMap((one) => audibleTracks(one.tracks)).filter(holdsSomething);
  const heard = new Set(tracks);
  for (const track of sequences.flatMap((one) => one.tracks).filter(holdsSomething)) {
    if (!heard.has(track)) warnings.add(`“${track.name}” is left out: it is muted, or not solo.`);
    else if (track.kind === 'audio') warnings.add(`“${track.name}” is left out: it is audio.`);
  }
  if (sequence.duration !== undefined) {
    const { duration } = sequence;
    for (const track of sequence.tracks) {
      if (
        index
          .itemsOn(track)
          .slice()
          .some(({ time }) => time > duration)
      ) {
        warnings.add(`What “${track.name}” holds after the sequence’s end is left out.`);
      }
    }
  }
  return { dispatches, instants, end: scheduler.elapsed, tracks, warnings };
}
