import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Transport } from '../../../shared/playback/Transport';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { arbitraryEdit, arbitraryProject, GRID, perform } from '../support/arbitraries';
import { checkLaw } from '../support/laws';
import { showOf } from '../support/shows';
import { arbitrarySketch, expectedEvents, scoreOf } from './scores';

const LENGTH = 1950;

function record(score) {
  const clock = new VirtualClock();
  const events = [];
  const transport = new Transport(score, clock, {
    onEvent: (event, due) => events.push({ ...event, due }),
    onError: (error) => expect.unreachable(String(error)),
  });
  return { clock, events, transport };
}

const nameOf = ({ item, score }) => item?.label ?? score.id;

function expectPaired(events, keyOf) {
  const open = new Set();
  for (const event of events) {
    if (event.type === 'end') expect(open.delete(keyOf(event))).toBe(true);
    if (event.type !== 'begin') continue;
    expect(open.has(keyOf(event))).toBe(false);
    open.add(keyOf(event));
  }
  expect([...open]).toEqual([]);
}

test('what fires is what the rules give, with loops and nesting, from any start', () => {
  checkLaw(
    fc.property(arbitrarySketch(), fc.nat(6), (sketch, steps) => {
      const score = scoreOf(sketch);
      const from = Math.min(steps * 100, score.duration);
      const { clock, events, transport } = record(score);
      transport.play({ from, length: LENGTH });
      clock.advance(2 * LENGTH);
      const fired = events
        .filter((event) => event.type !== 'finish')
        .map((event) => [event.due, event.type, nameOf(event)]);
      const expected = expectedEvents(score, -from, 0, LENGTH, true);
      expect(fired.map(String).sort()).toEqual(expected.map(String).sort());
      expect(fired).toEqual(fired.toSorted(([a], [b]) => a - b));
    }),
    500,
  );
});

const disturbances = {
  tick: ({ clock }, amount) => clock.advance(amount),
  stall: ({ clock }, amount) => clock.stall(amount),
  rate: ({ transport }, amount) => transport.setRate(0.05 + amount / 40),
  refresh: ({ transport }, _, score) => transport.edit(() => score),
  pause: ({ transport, clock }, amount) => {
    transport.pause();
    clock.advance(amount);
    if (transport.state.status === 'paused') transport.play();
  },
};

const amount = fc.oneof(
  fc.nat(600),
  fc.nat(6).map((steps) => steps * 100),
);
const loopRange = fc.option(
  fc.tuple(fc.nat(5), fc.nat(4)).map(([a, b]) => ({ from: a * 100, to: (a + b + 1) * 100 })),
  { nil: undefined, freq: 2 },
);

test('what fires does not depend on ticks, stalls, rates, pauses or idle edits', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(disturbances)), amount));
  checkLaw(
    fc.property(arbitrarySketch(), loopRange, steps, (sketch, range, disturbed) => {
      const score = scoreOf(sketch);
      const [calm, rough] = [record(score), record(score)];
      for (const { transport } of [calm, rough]) {
        transport.setLoopRange(range);
        transport.play();
      }
      for (const [name, by] of disturbed) disturbances[name](rough, by, score);
      for (let wake = 0; wake < 20; wake++) rough.clock.ringNext();
      while (calm.events.length < rough.events.length && calm.clock.ringNext());
      const linesOf = ({ events }) => events.map((e) => `${e.type} ${nameOf(e)} ${e.time}`);
      expect(linesOf(rough)).toEqual(linesOf(calm));
      expect(rough.transport.state.status).toBe(calm.transport.state.status);
    }),
    300,
  );
});

const moves = {
  play: ({ transport }) => transport.play(),
  pause: ({ transport }) => transport.pause(),
  stop: ({ transport }) => transport.stop(),
  seek: ({ transport }, time) => transport.seek(time),
  scrub: ({ transport }, time) => transport.seek(time, { scrub: true }),
  loop: ({ transport }, time) => transport.setLoopRange({ from: time, to: 2 * time + GRID }),
  unloop: ({ transport }) => transport.setLoopRange(undefined),
  wait: ({ clock }, time) => clock.advance(time),
  stall: ({ clock }, time) => clock.stall(time),
};

const move = fc.tuple(fc.constantFrom('play', 'wait', ...Object.keys(moves)), fc.nat(12));

test('every begin gets one end under any mix of transport commands and edits', () => {
  const steps = fc.array(fc.tuple(move, fc.option(arbitraryEdit, { freq: 2 })), {
    size: 'medium',
    maxLength: 20,
  });
  checkLaw(
    fc.property(arbitraryProject(), steps, fc.boolean(), (project, mix, rollsPastEnd) => {
      const show = showOf(project, { rollsPastEnd });
      for (const [[name, gridSteps], edit] of mix) {
        moves[name](show, gridSteps * GRID);
        if (edit) show.change(() => perform(show.document, edit));
      }
      show.transport.stop();
      expectPaired(show.dispatches, (dispatch) => dispatch.cue.key);
      expect(show.clock.ringNext()).toBe(false);
    }),
  );
});

test('every nested begin gets one end, even as the whole score is swapped', () => {
  const steps = fc.array(fc.tuple(move, fc.option(arbitrarySketch(), { freq: 2 })));
  checkLaw(
    fc.property(arbitrarySketch(), steps, (first, mix) => {
      const show = record(scoreOf(first));
      for (const [[name, halfSteps], sketch] of mix) {
        moves[name](show, halfSteps * 50);
        if (sketch) show.transport.edit(() => scoreOf(sketch));
      }
      show.transport.stop();
      expectPaired(show.events, nameOf);
    }),
    300,
  );
});
