import { expect, test } from 'vitest';
import { Scheduler } from '../../../shared/playback/Scheduler';
import { scoreOf } from './scores';

const pulse = {
  lanes: [
    [
      { time: 0, label: 'A' },
      { time: 5, label: 'B' },
      { time: 10, label: 'C' },
    ],
  ],
  duration: 10,
};

const around = (nested, cue) =>
  scoreOf({ lanes: [[{ time: 100, label: 'R', nested, ...cue }]], duration: 999 });

function started(score, time = 0) {
  const scheduler = new Scheduler(score);
  scheduler.seek(time);
  return scheduler;
}

function playTo(scheduler, elapsed) {
  const lines = [];
  for (let events; (events = scheduler.advance(elapsed));) {
    lines.push(...events.map(({ type, item }) => `${item?.label ?? type} ${scheduler.position}`));
  }
  return lines.join(', ');
}

test('a nested score runs from its offset, with its own loops, until its cue ends', () => {
  const score = around({ ...pulse, passes: Infinity }, { duration: 12, offset: 3 });
  expect(playTo(started(score), 200)).toBe('R 100, B 102, C 107, A 107, R 112');
});

test('a pass that ends with its cue is played out before the cue ends', () => {
  expect(playTo(started(around(pulse, { duration: 10 })), 200)).toBe(
    'R 100, A 100, B 105, C 110, complete 110, R 110',
  );
});

test('a seek into a cue lands in the right pass of its nested score', () => {
  const score = around({ ...pulse, passes: 3 }, { duration: 50 });
  expect(playTo(started(score, 124), 99)).toBe('R 124, B 125, C 130, complete 130, R 150');
});

test('lengthening a nested score does not repeat the cue under the playhead', () => {
  const scheduler = started(around(pulse, { duration: 50 }));
  playTo(scheduler, 105);
  expect(scheduler.refresh(around({ ...pulse, duration: 20 }, { duration: 50 }))).toEqual([]);
  expect(playTo(scheduler, 200)).toBe('C 110, complete 120, R 150');
});
