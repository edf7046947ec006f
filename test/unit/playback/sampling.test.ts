import { expect, test } from 'vitest';
import { Performance } from '../../../shared/playback/Performance';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { MILLISECOND, SECOND } from '../../../shared/timeline/time';
import { cues, indexOf, plays, ramp } from '../support/sequenceFiles';

const TARGETS = { targets: [{ type: 'osc', output: 'desk', address: '/level' }] };
const OUTPUTS = [{ id: 'desk', protocol: 'osc', host: '127.0.0.1', port: 9000 }];

/** When values are sampled in the first quarter of a second, in milliseconds. */
function samples(sequence, readoutRate) {
  const index = indexOf({ sampleRate: 20, outputs: OUTPUTS, ...sequence });
  const clock = new VirtualClock();
  const times = [];
  const { transport } = new Performance(
    { index, sequence: index.project.sequences[0] },
    clock,
    {
      onDispatch() {},
      onValues: (_, position) => times.push(position / MILLISECOND),
      onError: expect.unreachable,
    },
    { readoutRate },
  );
  transport.play();
  clock.advance(SECOND / 4 - 1);
  return times;
}

test('curves that go to no output are sampled only as often as they are read', () => {
  const tracks = [ramp('a', 0, 1, 1)];
  expect(samples({ tracks }, 10)).toEqual([0, 100, 200]);
  expect(samples({ tracks, sampleRate: 5 }, 10)).toEqual([0, 200]);
  expect(samples({ tracks }, undefined)).toEqual([0, 50, 100, 150, 200]);
});

test('one curve with a target, nested or not, brings the full rate', () => {
  const sent = ramp('b', 0, 1, 1, TARGETS);
  const nested = { tracks: [cues(plays('inner', 0, 1))], sequences: { inner: { tracks: [sent] } } };
  expect(samples({ tracks: [ramp('a', 0, 1, 1), sent] }, 10)).toEqual([0, 50, 100, 150, 200]);
  expect(samples(nested, 10)).toEqual([0, 50, 100, 150, 200]);
});

test('a sample that is only read waits for a cue close behind it, and one that is sent does not', () => {
  const cue = cues({ time: 0.12 });
  expect(samples({ tracks: [cue, ramp('a', 0, 1, 1)] }, 10)).toEqual([0, 120, 200]);
  expect(samples({ tracks: [cue, ramp('a', 0, 1, 1, TARGETS)] }, 10)).toContain(100);
});
