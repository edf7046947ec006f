import { describe, expect, test } from 'vitest';
import { labelOf } from '../../../shared/playback/dispatch';
import { Performance } from '../../../shared/playback/Performance';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { toMicros, toSeconds } from '../../../shared/timeline/time';
import { cues, curve, indexOf, plays, ramp } from '../support/sequenceFiles';

/** `sent` has `seconds:value` for the parameter `v`; `log` has those and the dispatches. */
function perform(fields, listener = {}) {
  const index = indexOf({ sampleRate: 4, ...fields });
  const clock = new VirtualClock();
  const [sent, fired, log, errors] = [[], [], [], []];
  const note = (list, entry) => [list, log].forEach((one) => one.push(entry));
  const now = () => toSeconds(clock.now());
  const performance = new Performance({ index, sequence: index.project.sequences[0] }, clock, {
    onDispatch: (one) =>
      note(fired, `${now()} ${labelOf(one) ?? ''} ${one.type}`.replace('  ', ' ')),
    onValues: (values) => note(sent, `${now()}:${values.get('v')}`),
    onError: (error) => errors.push(error),
    ...listener,
  });
  const { transport } = performance;
  return {
    ...{ index, clock, performance, transport, sent, fired, log, errors },
    run: (seconds) => clock.advance(toMicros(seconds)),
    live: () => performance.values.live.get('v'),
    take: (sequence) => performance.edit(() => ({ index, sequence })),
  };
}

function played(fields, seconds = 60) {
  const show = perform(fields);
  show.transport.play();
  show.run(seconds);
  return show;
}

describe('sampling', () => {
  const tracks = [ramp('v', 0, 100, 10)];

  test('keeps to the sample rate, and sends the exact end of each pass before end events', () => {
    const endEvents = [{ label: 'out' }];
    const { log } = played({ tracks: [ramp('v', 0, 4, 0.4)], loops: 2, endEvents });
    expect(log.join()).toBe(
      '0:0,0.25:2.5,0.4:4,0.4:0,0.5:1,0.75:3.5,0.8:4,0.8 out endEvent,0.8 finish',
    );
  });

  test('does not drift when the interval is not a whole number of microseconds', () => {
    const { sent } = played({ tracks, sampleRate: 60 }, 9);
    expect([sent.length, sent.at(-1)]).toEqual([541, '9:90']);
  });

  test('skips what a stall missed, and returns to its grid', () => {
    const { clock, run, sent } = played({ tracks }, 0);
    clock.stall(1_100_000);
    run(0.2);
    expect(sent).toEqual(['0:0', '1.1:11', '1.25:12.5']);
  });

  test('gives way to a cue that is nearly due', () => {
    const { log } = played({ tracks: [...tracks, cues({ time: 0.2502, label: 'a' })] }, 0.3);
    expect(log.slice(1)).toEqual(['0.2502 a cue', expect.stringMatching(/^0.2502:2.50/)]);
  });

  test('rests while paused, but follows seeks and edits', () => {
    const { transport, clock, live, index, take } = played({ tracks }, 1);
    transport.pause();
    expect(clock.ringNext()).toBe(false);
    transport.seek(5e6, { scrub: true });
    expect(live()).toBe(50);
    const [sequence] = index.project.sequences;
    const parameter = { type: 'number', max: 20 };
    take({ ...sequence, tracks: [{ ...sequence.tracks[0], parameter }] });
    expect(live()).toBe(20);
  });

  test.each([
    ['no curve', []],
    ['a muted curve', [ramp('v', 0, 1, 1, { muted: true })]],
    ['a curve that is not solo', [ramp('v', 0, 1, 1), { ...cues(), solo: true }]],
  ])('costs no wake-ups and sends nothing with %s', (_, silent) => {
    const { clock, sent } = played({ tracks: silent, duration: 9 }, 0);
    clock.ringNext();
    expect([clock.now(), sent]).toEqual([9e6, []]);
  });

  test('starts when an edit brings a curve', () => {
    const { index, take, run, live } = played({ tracks: [{ ...tracks[0], muted: true }] }, 1);
    const [sequence] = index.project.sequences;
    take({ ...sequence, tracks: [{ ...sequence.tracks[0], muted: false }] });
    run(1);
    expect(live()).toBe(20);
  });

  test('goes on when its listener throws', () => {
    const onValues = () => {
      throw new Error('unplugged');
    };
    const { transport, run, errors, fired } = perform({ tracks }, { onValues });
    transport.play();
    run(10);
    expect([errors.length, fired]).toEqual([41, ['10 finish']]);
  });

  test('does not pile up a relative wave', () => {
    const wave = { mode: 'relative', offset: 0, magnitude: 0.25 };
    const { sent } = played({ tracks: [curve('v', [[0, 1]], { wave })], loops: -1 }, 9.25);
    expect(sent.at(-1)).toBe('9.25:1.25');
  });

  test('sends the exact ends of a nested pass and of its cue, between ticks', () => {
    const sequences = { pulse: { loops: -1, tracks: [ramp('v', 0, 8, 0.08)] } };
    const { sent } = played({ tracks: [cues(plays('pulse', 0.05, 0.1))], duration: 1, sequences });
    expect(sent).toEqual(['0.05:0', '0.13:8', '0.15:2']);
  });
});

describe('a key that uses the current state', () => {
  const fade = {
    loops: -1,
    tracks: [
      curve('v', [
        [0, 1, { useCurrent: true }],
        [2, 0],
      ]),
    ],
  };

  function afterRiseTo80() {
    const show = played({ tracks: [ramp('v', 0, 100, 10)], sequences: { fade } }, 8);
    show.transport.stop();
    show.take(show.index.sequence('fade'));
    return show;
  }

  test('has its own value if the parameter has none yet', () => {
    expect(played(fade, 1).live()).toBe(0.5);
  });

  test('starts from where the last sequence stopped, on every pass and after a pause', () => {
    const { transport, run, live, index } = afterRiseTo80();
    const saved = JSON.stringify(index.project);
    expect(live()).toBe(80);
    transport.play();
    run(0.5);
    transport.pause();
    transport.play();
    run(0.5);
    expect(live()).toBe(40);
    run(2);
    expect(live()).toBe(40);
    expect(JSON.stringify(index.project)).toBe(saved);
  });

  test('is not spoilt by seeking before playing', () => {
    const { transport, run, live } = afterRiseTo80();
    transport.seek(1.5e6);
    transport.seek(0);
    transport.play();
    run(1);
    expect(live()).toBe(40);
  });

  test('in a nested sequence takes the value as each of its cues begins', () => {
    const tracks = [ramp('v', 0, 100, 10), cues(plays('fade', 2.1, 1), plays('fade', 6, 1))];
    const { sent } = played({ tracks, sequences: { fade } });
    expect(sent).toEqual(expect.arrayContaining(['2.1:21', '3.1:10.5', '6:60', '7:30']));
  });
});

describe('loops and end events', () => {
  const fields = {
    loops: 2,
    tracks: [cues({ time: 0, label: 'a' }, { time: 1, label: 'z' })],
    endEvents: [{ label: 'one' }, { label: 'two' }],
  };

  test('the cues at both ends fire on every pass, and end events once, in order', () => {
    expect(played(fields).fired.join()).toBe(
      '0 a cue,1 z cue,1 a cue,2 z cue,2 one endEvent,2 two endEvent,2 finish',
    );
  });

  test('a stall across the wrap loses nothing', () => {
    const { clock, run, fired } = played(fields, 0);
    clock.stall(5e6);
    run(1);
    expect(fired.map((line) => line.split(' ')[1]).join()).toBe('a,z,a,z,one,two,finish');
  });

  test('stopped and endless sequences fire no end events', () => {
    const stopped = played(fields, 1.5);
    stopped.transport.stop();
    expect([...stopped.fired, ...played({ ...fields, loops: -1 }).fired].join()).not.toMatch('one');
  });

  test('a change of loops while playing counts at once', () => {
    const { index, take, run, fired } = played(fields, 0.5);
    take({ ...index.project.sequences[0], loops: 3 });
    run(9);
    expect(fired.at(-1)).toBe('3 finish');
  });

  test('a nested sequence fires its end events only if it completes inside its cue', () => {
    const tracks = [cues(plays('inner', 1, 3, 0.5), plays('inner', 5, 0.5))];
    expect(played({ tracks, sequences: { inner: fields } }).fired.join()).toBe(
      '1 inner begin,1.5 z cue,1.5 a cue,2.5 z cue,2.5 one endEvent,2.5 two endEvent,4 inner end,' +
        '5 inner begin,5 a cue,5.5 inner end,5.5 finish',
    );
  });
});
