import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue, Item } from '../model/item';
import type { ItemPage, ItemPages } from '../model/itemPages';
import { passesOf, type Sequence } from '../model/sequence';
import { audibleTracks } from '../model/track';
import { placeInPasses } from '../playback/score';
import { endOf } from '../timeline/span';
import type { Micros } from '../timeline/time';
import { isTurn } from './steps';

// Pages never change, so after an edit only the new ones are searched.
const onPage = new WeakMap<ItemPage, Cue[]>();
const inProject = new WeakMap<ItemPages, Cue[]>();

/** The first hold or jump in a pass at or after `from`, at any depth; Infinity without one. */
export function nextTurn(index: ProjectIndex, sequence: Sequence, from: Micros): Micros {
  if (!hasTurns(index)) return Infinity;
  const duration = index.durationOf(sequence);
  const tracks = new Set(audibleTracks(sequence.tracks).map(({ key }) => key));
  let next = Infinity;
  for (const { track, time } of turningCues(index)) {
    if (tracks.has(track) && time >= from && time <= duration) next = Math.min(next, time);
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
  return turningCues(index).length > 0 || index.project.sequences.some(turnsAtEnd);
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

function turningCues({ project: { items } }: ProjectIndex): Cue[] {
  if (!inProject.has(items)) inProject.set(items, Object.values(items).flatMap(turningCuesOn));
  return inProject.get(items)!;
}

function turningCuesOn(page: ItemPage): Cue[] {
  const turns = (item: Item): item is Cue => item.kind === 'cues' && !!item.actions?.some(isTurn);
  if (!onPage.has(page)) onPage.set(page, Object.values(page).filter(turns));
  return onPage.get(page)!;
}
