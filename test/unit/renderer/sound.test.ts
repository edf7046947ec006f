import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { AudioClock, CLOCK_JUMP } from '../../../renderer/sound/AudioClock';
import { carriesOn } from '../../../renderer/sound/carriesOn';
import { Recent } from '../../../renderer/sound/Recent';
import { REACH, resample } from '../../../renderer/sound/resample';
import { soundsAhead } from '../../../renderer/sound/soundsAhead';
import { Speakers } from '../../../renderer/sound/Speakers';
import { Tape } from '../../../renderer/sound/Tape';
import { upcomingSounds } from '../../../renderer/sound/upcomingSounds';
import { MILLISECOND, MINUTE, SECOND } from '../../../shared/timeline/time';
import { open, projectJson, SEEDED } from '../formats/files';

const RATE = 48_000;
const TICK = 50 * MILLISECOND;

const note = (time, duration, pitch = 60) => ({ time, duration, pitch });

function showOf(items, state = {}, sequence = {}) {
  const index = open(
    projectJson([{ duration: 4, tracks: [{ kind: 'notes', items }], ...sequence }]),
  );
  const { id, duration } = index.project.sequences[0];
  const start = { status: 'playing', position: 0, clockTime: 0, rate: 1, pass: 0, limit: duration };
  return { index, state: { ...start, sequence: id, looping: false, ...state } };
}

const ahead = (show, from, to) => soundsAhead(show, { from: from * SECOND, to: to * SECOND });
const spans = (sounds) => sounds.map(({ start, end }) => [start / SECOND, end / SECOND]);

describe('looking ahead', () => {
  test('goes through a wrap that playback has yet to announce, and ends with the last pass', () => {
    const show = showOf([note(1, 1)], {}, { loops: 2 });
    expect(spans(ahead(show, 4.5, 20))).toEqual([[5, 6]]);
  });

  test('stops at a limit short of the end, and ends what is sounding there', () => {
    const show = showOf([note(0, 3), note(2, 1)], { limit: 2 * SECOND });
    expect(spans(ahead(show, 0, 4))).toEqual([[0, 2]]);
  });

  test('finds nothing while paused', () => {
    expect(ahead(showOf([note(0, 3)], { status: 'paused' }), 0, 1)).toEqual([]);
  });

  test('gives up on a loop of next to no length', () => {
    const show = showOf(
      [note(0, 1)],
      { looping: true, limit: 1 },
      { loopRange: { from: 0, to: 1e-6 } },
    );
    expect(ahead(show, 0, 1).length).toBeLessThan(1000);
  });

  test('sees past a flood of cues, or of notes that are not for the speakers', () => {
    const times = Array.from({ length: 6_000 }, (_, count) => count / 10_000);
    const tracks = [
      { kind: 'cues', items: times.map((time) => ({ time })) },
      { kind: 'notes', synth: false, items: times.map((time) => note(time, 0.1)) },
      { kind: 'notes', items: [note(1, 1)] },
    ];
    expect(spans(ahead(showOf([], {}, { tracks }), 0, 3))).toEqual([[1, 2]]);
  });

  test('takes in the playhead and the start of the loop while at rest', () => {
    const state = { status: 'paused', position: 30 * SECOND, looping: true };
    const items = [note(0, 1, 1), note(10, 1, 2), note(20, 1, 3), note(31, 1, 4)];
    const show = showOf(items, state, { duration: 60, loopRange: { from: 10, to: 50 } });
    expect(upcomingSounds(show, 0).map(({ item }) => item.pitch)).toEqual([4, 2]);
  });
});

describe('a sounding note', () => {
  const [last] = ahead(showOf([note(0, 3)]), 0.5, 1.5);
  const survives = (items, state) => {
    const show = showOf(items, { position: SECOND, clockTime: SECOND, ...state });
    return carriesOn(last, ahead(show, 1, 2)[0], SECOND, SECOND);
  };

  test('carries on through a change of rate or of its length', () => {
    expect(survives([note(0, 3)], { rate: 2 })).toBe(true);
    expect(survives([note(0, 2)])).toBe(true);
  });

  test('starts afresh after a seek, a move or a change of pitch', () => {
    expect(survives([note(0, 3)], { position: 2 * SECOND })).toBe(false);
    expect(survives([note(0.5, 3)])).toBe(false);
    expect(survives([note(0, 3, 61)])).toBe(false);
  });
});

describe('keeping in step', () => {
  test('ten minutes on a drifting, jittering clock stay within 5 ms, with no jump or gap', () => {
    const jitters = fc.array(fc.integer({ min: -1500, max: 1500 }), {
      minLength: 50,
      maxLength: 99,
    });
    const drifts = fc.integer({ min: -500, max: 500 }).map((perMillion) => perMillion / 1e6);
    const law = fc.property(drifts, jitters, fc.constantFrom(0.5, 1, 2), (drift, jitter, rate) => {
      const clock = new AudioClock();
      const tape = new Tape(0, rate);
      const worst = { error: 0, jump: 0, gap: 0, bend: 0 };
      const note = (name, value) => (worst[name] = Math.max(worst[name], Math.abs(value)));
      let [offset, position] = [];
      for (let now = 0; now < 10 * MINUTE; now += TICK) {
        const audioTime = now * (1 + drift);
        const next = clock.read(audioTime + jitter[(now / TICK) % jitter.length], now);
        note('jump', next - (offset ?? next));
        offset = next;
        while (tape.frame < (audioTime / SECOND + 1) * RATE) {
          const { from, to, frames } = tape.next(RATE / 5, (offset / SECOND) * RATE);
          note('gap', from - (position ?? from));
          note('bend', (to - from) / frames / rate - 1);
          note('error', ((to / rate - tape.frame / (1 + drift)) / RATE) * SECOND);
          position = to;
        }
      }
      expect(worst.error).toBeLessThan(5 * MILLISECOND);
      expect(worst.jump).toBeLessThan(CLOCK_JUMP);
      expect(worst.bend).toBeLessThan(0.0025);
      expect(worst.gap).toBe(0);
    });
    fc.assert(law, { ...SEEDED, numRuns: 8 });
  });

  test('one wild reading is passed over, and a lasting change is taken up at once', () => {
    const clock = new AudioClock();
    let now = 0;
    const read = (offset, times) =>
      Array.from({ length: times }, () => clock.read((now += TICK) + offset, now)).at(-1);
    expect([read(0, 20), read(30_000, 1), read(0, 20), read(30_000, 8)]).toEqual([0, 0, 0, 30_000]);
  });
});

test('resampling from 44.1 to 48 kHz keeps a high tone to within a thousandth', () => {
  const tone = (frame) => Math.sin((2 * Math.PI * 15_000 * frame) / 44_100);
  const source = Float32Array.from({ length: 2000 }, (_, frame) => tone(frame));
  const [first, step] = [REACH + 0.3, 44_100 / RATE];
  const [result] = resample([source], first, step, 1000);
  const errors = result.map((sample, frame) => Math.abs(sample - tone(first + frame * step)));
  expect(Math.max(...errors)).toBeLessThan(0.001);
});

test('only what was recently used is kept, and a failure is tried again', async () => {
  const dropped = [];
  const recent = new Recent(2, (value) => dropped.push(value));
  for (const key of 'abac') await recent.get(key, async () => key);
  expect(dropped).toEqual(['b']);
  await expect(recent.get('d', () => Promise.reject(new Error('Gone')))).rejects.toThrow('Gone');
  expect(await recent.get('d', async () => 'found')).toBe('found');
});

describe('the speakers', () => {
  /** A sound card whose clock is a second ahead, until `stallsAt`. */
  function rig({ stallsAt = Infinity, fails = false } = {}) {
    let now = 0;
    const contexts = [];
    const speakers = new Speakers(
      () => {
        if (fails) throw new Error('No device');
        const getOutputTimestamp = () => {
          const time = Math.min(now, stallsAt);
          return { contextTime: time / SECOND + 1, performanceTime: time / MILLISECOND };
        };
        const [resume, suspend, close] = [1, 2, 3].map(() => vi.fn(async () => {}));
        contexts.push({ getOutputTimestamp, resume, suspend, close });
        return contexts.at(-1);
      },
      () => ({}),
    );
    const run = (seconds, { isNeeded = true } = {}) => {
      let offset;
      for (const end = now + seconds * SECOND; now < end; now += TICK) {
        if (isNeeded) speakers.wake(now);
        offset = speakers.check(now);
      }
      return offset;
    };
    return { contexts, run };
  }

  test('are suspended when idle, and wake with the same context', () => {
    const { contexts, run } = rig();
    expect(run(1)).toBeCloseTo(SECOND);
    expect(run(20, { isNeeded: false })).toBeUndefined();
    expect(contexts[0].suspend).toHaveBeenCalledOnce();
    expect(run(0.1)).toBeCloseTo(SECOND);
    expect(contexts).toHaveLength(1);
  });

  test('tell no time once their clock stalls, and never hold two contexts', () => {
    const { contexts, run } = rig({ stallsAt: SECOND });
    expect(run(1.5)).toBeUndefined();
    expect(run(30)).toBeUndefined();
    expect(contexts.length).toBeGreaterThan(1);
    expect(contexts.filter(({ close }) => close.mock.calls.length === 0)).toHaveLength(1);
  });

  test('break nothing when no context can be made', () => {
    expect(rig({ fails: true }).run(10)).toBeUndefined();
  });
});
