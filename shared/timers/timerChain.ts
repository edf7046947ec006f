import type { TimeScale } from '../timeline/TimeScale';
import type { RepeatOptions, Timer, TimerChain } from './Timer';
import type { TimerPlan, TimerQueue } from './TimerQueue';

/** What a frame's timers need of their player. */
export interface TimerHost {
  readonly scale: TimeScale;
  readonly queue: TimerQueue;
  /** Makes a change at the playhead, unless the frame has ended. */
  edit(change: () => void): void;
}

/** Makes timers that start at the end of the one with the key `predecessor`, or at once. */
export function timerChain(host: TimerHost, predecessor?: number): TimerChain {
  const add = (plan: TimerPlan): Timer => {
    let key = NaN;
    host.edit(() => (key = host.queue.add(plan, predecessor)));
    return {
      ...timerChain(host, key),
      get isActive() {
        return host.queue.has(key);
      },
      cancel: () => host.edit(() => host.queue.end(key)),
    };
  };
  return {
    after: (delay, run) => add(repeatPlan(host.scale, 1, run, { delay, times: 1 })),
    every: (interval, run, options) => add(repeatPlan(host.scale, interval, run, options)),
    at: (signal, accept) => add({ delay: Infinity, interval: 1, length: 0, signal, accept }),
  };
}

function repeatPlan(
  scale: TimeScale,
  every: number,
  run: () => void,
  { delay = 0, times, duration, until }: RepeatOptions = {},
): TimerPlan {
  if (typeof run !== 'function') throw new TypeError('A timer needs a function to run.');
  const interval = scale.toMicros(every, 'interval');
  if (interval === 0) throw new RangeError('The interval must be at least a microsecond.');
  if (times !== undefined && !(Number.isInteger(times) && times >= 1)) {
    throw new RangeError(`The number of times must be a whole number from 1: got ${times}.`);
  }
  const length = Math.min(
    times === undefined ? Infinity : (times - 1) * interval,
    duration === undefined ? Infinity : scale.toMicros(duration, 'duration'),
  );
  return { delay: scale.toMicros(delay, 'delay'), interval, length, run, signal: until };
}
