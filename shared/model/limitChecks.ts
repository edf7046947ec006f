// Readers and commands both ask here, so that nothing can be made that cannot be opened again.
import { endOf } from '../timeline/span';
import { byTrack, type Item } from './item';
import { figure, LIMITS } from './limits';
import { referencesOf } from './references';
import { Refusal } from './Refusal';
import { titleOf, type Sequence, type SequenceId } from './sequence';

/** Its message names no file. */
export class BeyondLimit extends Refusal {}

export function checkCounts(counts: Record<'sequences' | 'tracks' | 'items', number>): void {
  for (const what of ['sequences', 'tracks', 'items'] as const) {
    if (counts[what] <= LIMITS[what]) continue;
    const most = `${figure(LIMITS[what])} ${what}`;
    throw new BeyondLimit(`A project can hold ${most}, not ${figure(counts[what])}.`);
  }
}

/** Looks at every text in a part of the model, however deep. */
export function checkTexts(part: object): void {
  for (const field in part) {
    const value = (part as Record<string, unknown>)[field];
    if (typeof value === 'object' && value !== null) checkTexts(value);
    if (typeof value !== 'string' || value.length <= LIMITS.text) continue;
    const most = field === 'data' ? LIMITS.data : LIMITS.text;
    if (value.length <= most) continue;
    const text = `The ${field} that starts “${value.slice(0, 20)}”`;
    throw new BeyondLimit(`${text} is longer than ${figure(most)} characters.`);
  }
}

/** `referrers` are the items that play or follow a sequence. They must make no cycle. */
export function checkNestedAtOnce(
  sequences: readonly Sequence[],
  referrers: readonly Item[],
): void {
  const onTrack = byTrack(referrers);
  const byId = new Map(sequences.map((sequence) => [sequence.id, sequence]));
  const known = new Map<SequenceId, number>();

  const weightOf = (item: Item): number =>
    referencesOf(item).reduce((sum, id) => sum + 1 + mostInside(id), 0);

  const mostInside = (id: SequenceId): number => {
    const sequence = byId.get(id);
    if (!sequence || known.has(id)) return known.get(id) ?? 0;
    const lanes = sequence.tracks.map(({ key }) => onTrack.get(key) ?? []);
    const cues = lanes.flat().filter(({ kind }) => kind === 'cues');
    let most = heaviestMoment(cues, weightOf);
    // A curve follows one key at a time.
    for (const keys of lanes.filter(([first]) => first?.kind === 'curve')) {
      most += keys.reduce((heaviest, key) => Math.max(heaviest, weightOf(key)), 0);
    }
    if (most > LIMITS.nestedAtOnce) {
      const many = `more than ${figure(LIMITS.nestedAtOnce)} nested sequences at once`;
      throw new BeyondLimit(`“${titleOf(sequence)}” would play ${many}.`);
    }
    known.set(id, most);
    return most;
  };

  for (const { id } of sequences) mostInside(id);
}

function heaviestMoment(cues: readonly Item[], weightOf: (cue: Item) => number): number {
  const changes = cues.flatMap((cue) => [
    { time: cue.time, by: weightOf(cue) },
    { time: endOf(cue), by: -weightOf(cue) },
  ]);
  let [weight, heaviest] = [0, 0];
  for (const { by } of changes.sort((a, b) => a.time - b.time || a.by - b.by)) {
    heaviest = Math.max(heaviest, (weight += by));
  }
  return heaviest;
}
