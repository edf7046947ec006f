import { actionsOf } from '../../model/actions';
import type { Target } from '../../model/flow';
import type { SequenceId } from '../../model/sequence';
import { targetsIn } from '../../model/targets';
import { isItASlip, nearMiss } from '../../wording/nearMiss';
import { withIds, type LooseSequence } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import type { Path } from '../json/locate';
import { listsIn } from './listsIn';

/**
 * Warns of jumps, menus and questions that lead nowhere. It refuses none, since deleting a sequence
 * or a cue leaves such targets behind. `pathOf` locates a sequence.
 */
export function checkFileTargets(
  file: JsonFile,
  loose: readonly LooseSequence[],
  pathOf: (place: number) => Path,
): void {
  const sequences = new Map(withIds(loose).map((sequence) => [sequence.id, sequence]));
  const cueIds = new Map<SequenceId, Set<string | undefined>>();
  const hasCue = (id: SequenceId, cue: string): boolean => {
    if (!cueIds.has(id)) cueIds.set(id, cueIdsOf(sequences.get(id)!));
    return cueIds.get(id)!.has(cue);
  };

  [...sequences.values()].forEach((own, place) => {
    for (const { target, path } of targetsWithin(own, pathOf(place))) {
      const { sequence = own.id, cue } = target;
      const name = JSON.stringify(sequence);
      if (!sequences.has(sequence)) {
        const hint = isItASlip(nearMiss(sequence, [...sequences.keys()]));
        const cause = 'but no sequence in this file has that id, so it leads nowhere';
        file.warn([...path, 'sequence'], `is ${name}, ${cause}${hint}`);
      } else if (cue !== undefined && !hasCue(sequence, cue)) {
        const cause = `but no cue in the sequence ${name} has that id, so it leads nowhere`;
        file.warn([...path, 'cue'], `is ${JSON.stringify(cue)}, ${cause}`);
      }
    }
  });
}

function cueIdsOf({ tracks }: LooseSequence): Set<string | undefined> {
  const cues = tracks.flatMap(({ kind, items }) => (kind === 'cues' ? items : []));
  return new Set(cues.map(({ id }) => id));
}

function* targetsWithin(
  sequence: LooseSequence,
  path: Path,
): Generator<{ target: Target; path: Path }> {
  for (const [holders, listPath] of listsIn(sequence, path)) {
    for (const [place, holder] of holders.entries()) {
      for (const [at, action] of actionsOf(holder).entries()) {
        for (const found of targetsIn(action)) {
          yield { target: found.target, path: [...listPath, place, 'actions', at, ...found.path] };
        }
      }
    }
  }
}
