import { expect } from '@playwright/test';
import type { Measure } from './run';
import { playPeer } from './support/playPeer';
import { cueTimes, Show } from './support/Show';
import { median, percentile } from './support/statistics';
import { withReceiver, type Arrival } from './support/withReceiver';

const jitter: Measure = ({ editor }) =>
  withReceiver(async ({ port, take }) => {
    const times = cueTimes(5);
    const show = await Show.open(editor, times, port);
    await playPeer(editor, 'setTimeout', times, port);
    const theirs = gapErrors(await take(), times);
    const lateness = await show.play(times);
    const ours = gapErrors(await take(), times);

    const at = (percent: number) => ({
      value: percentile(ours, percent),
      unit: 'µs',
      baseline: { name: 'setTimeout', value: percentile(theirs, percent) },
    });
    return [
      { name: 'OSC jitter, median', ...at(50), target: { ratio: 1 / 2 } },
      { name: 'OSC jitter, 90th percentile', ...at(90) },
      { name: 'From due until the OSC send returns, median', value: median(lateness), unit: 'µs' },
    ];
  });

/** How far each gap between two arrivals is from the gap between their cues, in microseconds. */
function gapErrors(arrivals: Arrival[], times: number[]): number[] {
  expect(arrivals, 'packets received').toHaveLength(times.length);
  const offsets = arrivals.map(({ micros, cue }) => micros - times[cue] * 1e6);
  return offsets.slice(1).map((offset, index) => Math.abs(offset - offsets[index]));
}

export default jitter;
