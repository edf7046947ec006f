import type { OutputHealth, OutputsState } from '../../shared/ipc/outputs';
import type { OutputId } from '../../shared/model/output';

/** How an output is doing, as the person sees it. */
export interface Condition {
  readonly tone: 'go' | 'idle' | 'warning' | 'danger';
  readonly words: string;
}

const CONDITIONS: Record<OutputHealth, Condition> = {
  ready: { tone: 'go', words: 'Ready' },
  held: { tone: 'warning', words: 'Held' },
  missing: { tone: 'warning', words: 'Missing' },
  failed: { tone: 'danger', words: 'Failed' },
};

/** A fault shows even while outputs are off, so that it is found in rehearsal. */
export function conditionOf(id: OutputId, { isLive, statuses }: OutputsState): Condition {
  const status = statuses.find((one) => one.id === id);
  if (!status) return { tone: 'idle', words: 'Starting' };
  if (status.health === 'ready' && !isLive) return { tone: 'idle', words: 'Outputs are off' };
  const { tone, words } = CONDITIONS[status.health];
  return { tone, words: status.detail ? `${words}: ${status.detail}` : words };
}
