import type { ItemFields } from '../../model/item';
import { nestingProblem, referencesOf } from '../../model/references';
import type { SequenceId } from '../../model/sequence';
import { didYouMean, nearMiss } from '../../wording/nearMiss';
import { withIds, type LooseSequence } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import type { Path } from '../json/locate';

interface Reference {
  readonly target: SequenceId;
  /** Of the field that names the target. */
  readonly path: Path;
}

/** Refuses references to no sequence, cycles and deep nesting. `pathOf` locates a sequence. */
export function checkFileReferences(
  file: JsonFile,
  loose: readonly LooseSequence[],
  pathOf: (place: number) => Path,
): void {
  const sequences = withIds(loose);
  const names = new Map(sequences.map(({ id, name }) => [id, name || id]));
  const references = new Map(
    sequences.map((sequence, place) => [sequence.id, referencesIn(file, sequence, pathOf(place))]),
  );

  const missing = [...references.values()].flat().find(({ target }) => !names.has(target));
  if (missing) throw file.refusal(missing.path, whyMissing(missing.target, names));

  const graph = new Map(
    [...references].map(([id, own]) => [id, new Set(own.map(({ target }) => target))]),
  );
  const problem = nestingProblem(graph, (id) => names.get(id)!);
  if (!problem) return;
  const [from, to] = problem.path.slice(-2);
  const { path } = references.get(from!)!.find(({ target }) => target === to)!;
  throw file.refusal(path, `is not allowed. ${problem.message}`);
}

function referencesIn(file: JsonFile, { tracks }: LooseSequence, path: Path): Reference[] {
  const found: Reference[] = [];
  tracks.forEach(({ items }, place) =>
    items.forEach((item, at) => {
      if (referencesOf(item).length === 0) return;
      const itemPath = [...path, 'tracks', place, 'items', at];
      found.push(...referencesAt(item, itemPath));
      if ('duration' in item && item.duration === 0) {
        file.warn(itemPath, 'has a play action but no duration, so it plays nothing');
      }
    }),
  );
  return found;
}

function referencesAt(item: ItemFields, path: Path): Reference[] {
  if ('follow' in item && item.follow) {
    return [{ target: item.follow.sequence, path: [...path, 'follow', 'sequence'] }];
  }
  const actions = ('actions' in item && item.actions) || [];
  return actions.flatMap((action, at) =>
    action.type === 'play'
      ? { target: action.sequence, path: [...path, 'actions', at, 'sequence'] }
      : [],
  );
}

function whyMissing(target: SequenceId, names: ReadonlyMap<SequenceId, string>): string {
  const named = [...names].find(([, name]) => name === target)?.[0];
  const hint = didYouMean(named ?? nearMiss(target, [...names.keys()]));
  return `is ${JSON.stringify(target)}, but no sequence in this file has that id${hint}`;
}
