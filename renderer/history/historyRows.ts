import { HISTORY_LIMITS, type HistorySummary } from '../../shared/document/History';

/** A name for each state that can be returned to. Row `n` is the state with `n` steps done. */
export function historyRows({ labels }: HistorySummary): string[] {
  const mayHaveForgotten = labels.length >= HISTORY_LIMITS.steps;
  return [mayHaveForgotten ? 'Earliest state kept' : 'As opened', ...labels];
}
