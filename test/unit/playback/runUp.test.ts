import { expect, test } from 'vitest';
import { Performance } from '../../../shared/playback/Performance';
import { ShowClock } from '../../../shared/playback/ShowClock';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { SECOND } from '../../../shared/timeline/time';
import { indexOf } from '../support/sequenceFiles';

const RUN_UP = 400;
/** A due time may hold the error of a binary fraction. */
const HAIR = 1e-6;
const SEQUENCE = {
  duration: 1,
  loops: 3,
  sampleRate: 4,
  tracks: [
    {
      name: 'Cues',
      kind: 'cues',
      items: [{ time: 0 }, { time: 0.3, duration: 0.0001 }, { time: 0.3002 }, { time: 1 }],
    },
    { name: 'Notes', kind: 'notes', items: [{ time: 0.4, duration: 0.6, pitch: 60 }] },
    {
      name: 'Level',
      kind: 'curve',
      items: [
        { time: 0, value: 0 },
        { time: 1, value: 1 },
      ],
    },
  ],
};

/** All that the listener hears, each with the time by the clock, and how long was spent waiting. */
function play({ hasRunUp, rate }) {
  const clock = new VirtualClock();
  let waited = 0;
  const runUp = {
    length: () => RUN_UP,
    wakeBefore: (time, callback) => clock.wakeAt(time - RUN_UP, callback),
    waitUntil(time) {
      const wait = Math.max(0, Math.ceil(time - HAIR) - clock.now());
      waited += wait;
      clock.stall(wait);
    },
  };
  if (hasRunUp) Object.assign(clock, { runUp });

  const heard = [];
  const hear = (what) => void heard.push([clock.now(), what]);
  const index = indexOf(SEQUENCE);
  const { transport } = new Performance(
    { index, sequence: index.project.sequences[0] },
    new ShowClock(clock, hear),
    {
      onDispatch: hear,
      onValues: (values) => hear([...values]),
      onState: hear,
      onReach: hear,
      onComplete: hear,
      onError: hear,
    },
    { isSteered: true },
  );
  transport.setRate(rate);
  transport.play();
  clock.advance(10 * SECOND);
  return { heard, waited };
}

test.each([1, 0.7, 2])('at rate %d, a run-up changes neither what is heard nor when', (rate) => {
  const { heard, waited } = play({ hasRunUp: true, rate });
  expect(waited).toBeGreaterThan(5 * RUN_UP);
  expect(heard).toEqual(play({ hasRunUp: false, rate }).heard);
});
