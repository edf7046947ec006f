import type { Measure } from './run';
import { playPeer } from './support/playPeer';
import { cueTimes, Show } from './support/Show';
import { percentile } from './support/statistics';

const TARGETS = [
  { name: 'median', percent: 50, target: { ratio: 1 / 20 } },
  { name: '90th percentile', percent: 90, target: { ratio: 1 / 3 } },
  { name: '99th percentile', percent: 99 },
];

/** The cues have no actions, just as the peers' callbacks do nothing. `jitter` times the sending. */
const lateness: Measure = async ({ editor }) => {
  const times = cueTimes(6);
  const show = await Show.open(editor, times);
  const { ours, ...peers } = await show.whileDragging(async () => ({
    GSAP: await playPeer(editor, 'GSAP', times),
    setTimeout: await playPeer(editor, 'setTimeout', times),
    ours: await show.play(times),
  }));

  return TARGETS.map(({ name, percent, target }) => {
    const [better, worse] = Object.entries(peers)
      .map(([peer, samples]) => ({ name: peer, value: percentile(samples, percent) }))
      .sort((a, b) => a.value - b.value);
    return {
      name: `Cue lateness while dragging, ${name}`,
      value: percentile(ours, percent),
      unit: 'µs',
      baseline: { ...better, name: `${better.name}; ${worse.name} ${Math.round(worse.value)}` },
      target,
    };
  });
};

export default lateness;
