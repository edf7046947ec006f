import type { SessionState } from '../../shared/ipc/bridge';
import { sentences } from './sentences';

/** What a person who cannot see the window is kept told of. Each text is '' while there is none. */
export interface Situation {
  readonly history: SessionState['history'];
  readonly sequence: string;
  readonly selection: string;
  readonly isRunning: boolean;
  /** Where the playhead rests. It stays the same for as long as the show runs. */
  readonly transport: string;
  readonly hold: string;
  /** Such as "Loop on", always in the same order. */
  readonly settings: readonly string[];
}

/** What to say of a change, or '' if it is not worth a word. */
export function newsBetween(before: Situation, now: Situation): string {
  const changed = (fact: 'sequence' | 'selection' | 'transport' | 'hold'): string =>
    now[fact] === before[fact] ? '' : now[fact];
  const edit = editBetween(before.history, now.history);
  const isCleared = before.selection && !now.selection && now.sequence === before.sequence;
  return sentences([
    edit,
    // A show that goes from one sequence to the next by itself is not news.
    now.isRunning && before.isRunning ? '' : changed('sequence'),
    edit ? now.selection : isCleared ? 'Nothing selected' : changed('selection'),
    ...now.settings.filter((setting, place) => setting !== before.settings[place]),
    changed('transport'),
    changed('hold'),
  ]);
}

function editBetween(before: Situation['history'], now: Situation['history']): string {
  const [last, latest] = [before.labels[before.done - 1], now.labels[now.done - 1]];
  // Opening a project empties the history.
  if (now.labels.length === 0) return '';
  if (now.done < before.done) return `Undone: ${now.labels[now.done]}`;
  return now.done > before.done || latest !== last ? (latest ?? '') : '';
}
