import { expect, it } from 'vitest';
import { historyRows } from '../../../renderer/history/historyRows';
import { HISTORY_LIMITS } from '../../../shared/document/History';

it('starts the history with the project as opened, until steps may have been forgotten', () => {
  expect(historyRows({ labels: ['Add cue'], done: 0 })).toEqual(['As opened', 'Add cue']);
  const labels = Array(HISTORY_LIMITS.steps).fill('Add cue');
  expect(historyRows({ labels, done: 0 })[0]).toBe('Earliest state kept');
});
