import type { ProjectIndex } from '../document/ProjectIndex';
import type { Item } from '../model/item';
import { passesOf, type Sequence } from '../model/sequence';
import { audibleTracks } from '../model/track';
import { placeInPasses } from '../playback/score';
import { endOf } from '../timeline/span';
import type { Micros } from '../timeline/time';
import { isTurn } from './steps';

/** The first hold or jump in a pass at or after `from`, at any depth; Infinity without one. */
export function nextTurn(index: ProjectIndex, sequence: Sequence, from: Micros): Micros {
  if (!hasTurns(index)) return Infinity;
  const duration = index.durationOf(sequence);
  const tracks = new Set(audibleTracks(sequence.tracks).map(({ key }) => key));
  let next = Infinity;
  for (const track of tracks) {
    const time = index.itemsOn(track).where(turns).firstFrom(from)?.time ?? Infinity;
    if (time <= duration) next = Math.min(next, time);
  }
  for (const cue of index.referrers) {
    const end = Math.min(endOf(cue), duration);
    if (cue.kind !== 'cues' || !tracks.has(cue.track) || end < from || cue.time >= next) continue;
    for (const action of cue.duration > 0 ? (cue.actions ?? []) : []) {
      const inner = action.type === 'play' && index.sequence(action.sequence);
      if (!inner) continue;
      const origin = cue.time - action.offset;
      const turn = origin + nextOverPasses(index, inner, Math.max(from, cue.time) - origin);
      if (turn <= end) next = Math.min(next, turn);
    }
  }
  return next;
}

/** Whether anything in the project holds or jumps. */
export function hasTurns(index: ProjectIndex): boolean {
  return index.project.sequences.some(
    (sequence) =>
      turnsAtEnd(sequence) ||
      sequence.tracks.some((track) => index.itemsOn(track).where(turns).size > 0),
  );
}

function nextOverPasses(index: ProjectIndex, sequence: Sequence, from: Micros): Micros {
  const duration = index.durationOf(sequence);
  const passes = duration > 0 ? passesOf(sequence) : 1;
  const { pass } = placeInPasses({ duration, passes }, Math.max(0, from - 1));
  const start = pass * duration;
  const inThisPass = start + nextTurn(index, sequence, from - start);
  if (inThisPass < Infinity) return inThisPass;
  const inNextPass = pass + 1 < passes ? start + duration + nextTurn(index, sequence, 0) : Infinity;
  const end = passes * duration;
  return Math.min(inNextPass, turnsAtEnd(sequence) && end >= from ? end : Infinity);
}

function turnsAtEnd({ endEvents }: Sequence): boolean {
  return endEvents.some(({ actions }) => actions?.some(isTurn));
}

function turns(item: Item): boolean {
  return item.kind === 'cues' && !!item.actions?.some(isTurn);
}
