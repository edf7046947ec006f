import type { ItemFields } from './item';
import { LIMITS } from './limits';
import type { SequenceId } from './sequence';

const NONE: readonly SequenceId[] = [];

/** The sequences that an item plays or follows. */
export function referencesOf(item: ItemFields): readonly SequenceId[] {
  if ('follow' in item && item.follow) return [item.follow.sequence];
  if (!('actions' in item) || !item.actions) return NONE;
  return item.actions.flatMap((action) => (action.type === 'play' ? action.sequence : []));
}

export function hasReferences(item: ItemFields): boolean {
  return referencesOf(item).length > 0;
}

/** For each sequence, the ones that it refers to. */
type ReferenceGraph = ReadonlyMap<SequenceId, ReadonlySet<SequenceId>>;

interface NestingProblem {
  /** The chain of references that is at fault. */
  readonly path: readonly SequenceId[];
  /** A sentence, without its full stop. */
  readonly message: string;
}

/** The first cycle, or chain that goes too deep, if there is one. */
export function nestingProblem(
  graph: ReferenceGraph,
  nameOf: (id: SequenceId) => string,
): NestingProblem | undefined {
  /** For each sequence, the greatest depth at which it has been found sound. */
  const soundAt = new Map<SequenceId, number>();
  const problem = (path: SequenceId[], cause: string): NestingProblem => ({
    path,
    message: `${cause}: ${path.map((id) => `“${nameOf(id)}”`).join(' → ')}`,
  });

  const search = (above: SequenceId[], id: SequenceId): NestingProblem | undefined => {
    const path = [...above, id];
    if (above.includes(id)) {
      return problem(path.slice(above.indexOf(id)), 'A sequence cannot contain itself');
    }
    if (above.length > LIMITS.sequenceDepth) {
      return problem(path, `Sequences cannot nest more than ${LIMITS.sequenceDepth} deep`);
    }
    if ((soundAt.get(id) ?? -1) >= above.length) return undefined;
    for (const next of graph.get(id) ?? []) {
      const found = search(path, next);
      if (found) return found;
    }
    soundAt.set(id, above.length);
    return undefined;
  };

  for (const id of graph.keys()) {
    const found = search([], id);
    if (found) return found;
  }
  return undefined;
}
