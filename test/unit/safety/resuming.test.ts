import { describe, expect, test } from 'vitest';
import { encodeDocumentMessage } from '../../../shared/ipc/bridge';
import { PlaybackServer } from '../../../shared/playback/PlaybackServer';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { positionAt } from '../../../shared/playback/transportState';
import { toMicros, toSeconds } from '../../../shared/timeline/time';
import { cue, jump, menu, of, pause, wait } from '../flow/conduct';
import { osc, OUTPUTS, recordingHost } from '../outputs/rig';
import { documentOf } from '../support/projects';
import { indexOf } from '../support/sequenceFiles';

const sends = (label, time, ...more) => cue(label, time, osc(`/${label}`), ...more);

/** A playback process that starts at `seconds`, and whose clock stops when it is left alone. */
function playback(fields, seconds = 0) {
  const clock = new VirtualClock();
  clock.stall(toMicros(seconds));
  const { host, wire } = recordingHost(clock);
  let checkpoint;
  const keepCheckpoint = (latest) => (checkpoint = structuredClone(latest));
  const server = new PlaybackServer({ ...host, requestSnapshot() {}, keepCheckpoint });
  const { project } = indexOf({ id: 'main', outputs: OUTPUTS, duration: 10, ...fields });
  server.receive(encodeDocumentMessage(documentOf(project).snapshot));
  const reports = [];
  const { request } = server.connect((sent) => reports.push(...sent));
  const all = (type) => reports.filter((report) => report.type === type);
  const state = () => all('state').at(-1).state;
  return {
    clock,
    server,
    wire,
    state,
    problems: () => all('problem').map(({ message }) => message),
    position: () => toSeconds(positionAt(state(), clock.now())),
    sent: () => wire.packets.map(({ at, bytes }) => `${/\w+/.exec(Buffer.from(bytes))} ${at}`),
    ask: (type, more = {}) => request({ type, ...more }),
    run: (length) => clock.advance(toMicros(length)),
    diesFor(length) {
      const next = playback(fields, toSeconds(clock.now()) + length);
      return { ...next, text: next.server.resume(checkpoint) };
    },
  };
}

describe('a new playback process', () => {
  test('carries on by the clock in the right pass and at the same rate, and repeats nothing', () => {
    const first = playback({ ...of(sends('a', 0), sends('b', 3)), duration: 4, loops: 3 });
    first.ask('setRate', { rate: 2 });
    first.ask('play');
    first.run(1.75);
    const next = first.diesFor(0.75);
    expect(next.state()).toMatchObject({ status: 'playing', pass: 1, rate: 2 });
    expect(next.text).toMatch(
      /at 1.00 s in .*pass 2\. Cues from 3\.\d\d s .* may have been missed/,
    );
    next.run(10);
    expect([first.sent(), next.sent()]).toEqual([
      ['a 0', 'b 1.5'],
      ['b 3.5', 'a 4', 'b 5.5'],
    ]);
  });

  test('follows a jump that fell in the gap, and stops at a hold there', () => {
    const first = playback({
      ...of(cue('J', 1, jump({ sequence: 'two' }))),
      sequences: { two: of(cue('H', 1, pause, osc('/after')), sends('z', 2)) },
    });
    first.ask('play');
    const next = first.diesFor(5);
    expect(next.state()).toMatchObject({ status: 'waiting', sequence: 'two' });
    next.ask('go');
    next.run(2);
    expect(next.sent()).toEqual(['after 5', 'z 6']);
  });

  test('keeps a wait’s deadline', () => {
    const first = playback(of(sends('w', 1, wait('door', 5)), sends('z', 2)));
    first.ask('play');
    first.run(3);
    const next = first.diesFor(1);
    next.run(5);
    expect(next.sent()).toEqual(['z 7']);
  });

  test('still comes back to the menu', () => {
    const first = playback({
      ...of(cue('M', 1, menu('two'))),
      sequences: { two: { duration: 3 } },
    });
    first.ask('play');
    first.run(2);
    first.ask('choose', { choice: 0 });
    const next = first.diesFor(1);
    next.run(3);
    expect(next.state()).toMatchObject({ status: 'waiting', sequence: 'main' });
  });

  test.each([
    ['has fired', (show) => (show.ask('play'), show.run(1), show.ask('pause')), []],
    ['has yet to fire', (show) => show.ask('seek', { time: toMicros(1) }), ['a 9']],
  ])('stays paused on a cue that %s', (_, reach, sent) => {
    const first = playback(of(sends('a', 1)));
    reach(first);
    const next = first.diesFor(9 - toSeconds(first.clock.now()));
    expect(next.text).toMatch(/^The show is paused at 1.00 s in “\w+”\.$/);
    next.ask('play');
    next.run(1);
    expect(next.sent()).toEqual(sent);
  });

  const notes = { kind: 'notes', name: 'Keys', output: 'synth', channel: 3, items: [] };

  test('releases the notes on the channels in use, and no others', () => {
    const { wire } = playback({ tracks: [notes] }).diesFor(1);
    expect(wire.midi.map(({ bytes }) => bytes)).toEqual([
      [0xb2, 64, 0],
      [0xb2, 123, 0],
    ]);
  });

  test('sends nothing at all if outputs were off, however often it dies', () => {
    const first = playback({ tracks: [notes, ...of(sends('a', 5)).tracks] });
    first.ask('setLive', { live: false });
    first.ask('play');
    const next = first.diesFor(1).diesFor(1);
    next.run(10);
    expect([next.wire.packets, next.wire.midi]).toEqual([[], []]);
    expect(next.text).toContain('Outputs are still off');
  });
});

describe('a gap in the clock', () => {
  const stalled = (seconds, fields = of(sends('a', 2), sends('b', 3))) => {
    const show = playback({ ...fields, duration: 100 });
    show.ask('play');
    show.run(1);
    show.clock.stall(toMicros(seconds));
    return show;
  };

  test('of nine seconds is a stall: every cue fires, late', () => {
    const show = stalled(9);
    show.run(0);
    expect(show.sent()).toEqual(['a 10', 'b 10']);
  });

  test.each([
    ['an alarm', () => {}],
    ['a late suspend event', (show) => show.server.suspend()],
    ['a request', (show) => show.ask('setRate', { rate: 1 })],
  ])('of a minute pauses where it began, when %s comes first', (_, happen) => {
    const show = stalled(60);
    happen(show);
    show.run(1);
    expect([show.state().status, show.position(), show.sent()]).toEqual(['paused', 1, []]);
    expect(show.problems()).toEqual([expect.stringContaining('60 s')]);
    show.ask('play');
    show.run(2);
    expect(show.sent()).toEqual(['a 63', 'b 64']);
  });

  test('does not run out a wait', () => {
    const show = stalled(60, of(cue('W', 0.5, wait('door', 5)), sends('a', 2)));
    show.run(60);
    expect([show.state().status, show.sent()]).toEqual(['waiting', []]);
  });
});
