import type { Item, ItemFields } from '../model/item';
import { nestingProblem, referencesOf } from '../model/references';
import { Refusal } from '../model/Refusal';
import { ENDLESS, titleOf, type Sequence, type SequenceId } from '../model/sequence';
import { SECOND, type Micros } from '../timeline/time';
import type { ProjectIndex } from './ProjectIndex';

/** All of a sequence's passes, or one if they are endless. An empty one still gets some room. */
export function nestedLength(index: ProjectIndex, sequence: Sequence): Micros {
  return index.durationOf(sequence) * (sequence.loops === ENDLESS ? 1 : sequence.loops) || SECOND;
}

/** A cue that plays the whole of a sequence. */
export function nestingCue(index: ProjectIndex, inner: Sequence, time: Micros): ItemFields<'cues'> {
  return {
    time,
    duration: nestedLength(index, inner),
    label: inner.name,
    actions: [{ type: 'play', sequence: inner.id, offset: 0 }],
  };
}

/** Returns a function that says why `outer` could not refer to a sequence, if it could not. */
export function nestingCheck(
  index: ProjectIndex,
  outer: Sequence,
): (inner: Sequence) => string | undefined {
  // The search starts from the first entry, and so the path of a cycle starts from `outer`.
  const graph = new Map<SequenceId, Set<SequenceId>>([[outer.id, new Set()]]);
  for (const item of index.referrers) {
    const { id } = index.sequenceOf(item.track)!;
    const targets = graph.get(id) ?? new Set();
    for (const target of referencesOf(item)) targets.add(target);
    graph.set(id, targets);
  }
  const nameOf = (id: SequenceId): string => titleOf(index.sequence(id)!);
  return (inner) =>
    nestingProblem(new Map(graph).set(outer.id, new Set([inner.id])), nameOf)?.message;
}

/** The sequences that `outer` could play without a cycle, and without going too deep. */
export function nestableIn(index: ProjectIndex, outer: Sequence): Sequence[] {
  const problemWith = nestingCheck(index, outer);
  return index.project.sequences.filter((inner) => !problemWith(inner));
}

/** The first of those. Throws a `Refusal` if there is none. */
export function firstNestableIn(index: ProjectIndex, outer: Sequence): Sequence {
  const [first] = nestableIn(index, outer);
  if (first) return first;
  throw new Refusal(`No other sequence can go inside “${titleOf(outer)}”. Add one first.`);
}

/** How far an item's start can be drawn out before something that it plays has no more to show. */
export function skippedLengthOf(item: Item): Micros {
  if (item.kind === 'audio') return item.offset;
  const actions = (item.kind === 'cues' && item.actions) || [];
  return Math.min(...actions.map((action) => (action.type === 'play' ? action.offset : Infinity)));
}

/** The item, starting that much further into whatever it plays. */
export function withContentsSkipped(item: Item, by: Micros): Item {
  if (item.kind === 'audio') return { ...item, offset: item.offset + by };
  if (item.kind !== 'cues' || !item.actions) return item;
  const actions = item.actions.map((action) =>
    action.type === 'play' ? { ...action, offset: action.offset + by } : action,
  );
  return { ...item, actions };
}
