import { describe, expect, test } from 'vitest';
import { Document } from '../../../shared/document/Document';
import { encodeDocumentMessage } from '../../../shared/ipc/bridge';
import { emptyProject } from '../../../shared/model/project';
import { labelOf } from '../../../shared/playback/dispatch';
import { PlaybackServer } from '../../../shared/playback/PlaybackServer';
import { BATCH_LIMITS } from '../../../shared/playback/ReportBatch';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { MILLISECOND, SECOND } from '../../../shared/timeline/time';
import { recordingHost } from '../outputs/rig';
import { indexOf, ramp } from '../support/sequenceFiles';
import { addTrack, execute, rethrow } from './edits';

/** A document that feeds a server, and one window. Cues are `[label, seconds, duration]`. */
function show(cues, project = emptyProject()) {
  const clock = new VirtualClock();
  const document = new Document(rethrow);
  const feed = { isCut: false, snapshotsAsked: 0 };
  const server = new PlaybackServer({
    ...recordingHost(clock).host,
    requestSnapshot: () => feed.snapshotsAsked++,
  });
  document.subscribe((message) => feed.isCut || server.receive(encodeDocumentMessage(message)));
  document.open(project);
  const track = addTrack(document);
  const add = (more) => {
    const items = more.map(([label, time, duration = 0]) => ({
      track,
      fields: { label, time: Math.round(time * SECOND), duration: duration * SECOND },
    }));
    return execute(document, { type: 'addItems', items }).items;
  };
  const keys = cues.length > 0 ? add(cues) : [];
  const setLoop = (from, to) => {
    const loopRange = { from: from * SECOND, to: to * SECOND };
    execute(document, { type: 'changeSequence', sequence: 'main', changes: { loopRange } });
  };
  const run = (seconds) => clock.advance(seconds * SECOND);
  return { clock, document, server, feed, keys, add, setLoop, run, ...windowOn(server) };
}

function windowOn(server) {
  const reports = [];
  const connection = server.connect((sent) => reports.push(...sent));
  const of = (type) => reports.filter((report) => report.type === type);
  const fired = () => of('fired').flatMap((report) => report.fired);
  return {
    reports,
    of,
    fired,
    close: connection.close,
    ask: (type, fields = {}) => connection.request({ type, ...fields }),
    state: () => of('state').at(-1).state,
    log: () => fired().map(({ dispatch }) => `${dispatch.type} ${labelOf(dispatch) ?? ''}`.trim()),
  };
}

function twoSequences() {
  const project = emptyProject();
  return {
    ...project,
    sequences: [...project.sequences, { ...project.sequences[0], id: 'encore' }],
  };
}

describe('the transport', () => {
  test('a sequence plays through and finishes', () => {
    const { ask, run, log, state } = show([
      ['a', 0],
      ['b', 1, 1],
    ]);
    ask('play');
    run(3);
    expect(log()).toEqual(['cue a', 'begin b', 'end b', 'finish']);
    expect(state()).toMatchObject({ status: 'ended', sequence: 'main', looping: false });
  });

  test('play or pause alternates, and each request is answered at once', () => {
    const { ask, run, state } = show([['a', 9]]);
    ask('playPause');
    expect(state().status).toBe('playing');
    ask('setRate', { rate: 2 });
    run(1);
    ask('playPause');
    expect(state()).toMatchObject({ status: 'paused', position: 2 * SECOND, rate: 2 });
  });

  test('scrubbing inside a range leaves it open, and seeking begins it anew', () => {
    const { ask, log } = show([['a', 0, 5]]);
    ask('scrub', { time: SECOND });
    ask('scrub', { time: 2 * SECOND });
    expect(log()).toEqual(['begin a']);
    ask('seek', { time: 3 * SECOND });
    expect(log()).toEqual(['begin a', 'end a', 'begin a']);
  });

  test('an empty sequence rolls on, so that cues can be dropped in it', () => {
    const { ask, run, state } = show([]);
    ask('play');
    run(5);
    ask('pause');
    expect(state().position).toBe(5 * SECOND);
  });

  test('stopping to quit has reported the end of every open range when it returns', () => {
    const { ask, run, log, server } = show([['a', 0, 5]]);
    ask('play');
    run(1);
    server.stop();
    expect(log()).toEqual(['begin a', 'end a']);
  });
});

describe('looping', () => {
  test('without a range the whole sequence repeats, with the cue on its end', () => {
    const { ask, run, log } = show([
      ['a', 0],
      ['z', 1],
    ]);
    ask('setLooping', { looping: true });
    ask('play');
    run(1.5);
    ask('setLooping', { looping: false });
    run(5);
    expect(log()).toEqual(['cue a', 'cue z', 'cue a', 'cue z', 'finish']);
  });

  test('the loop follows edits to its range', () => {
    const { ask, run, log, setLoop } = show([
      ['a', 0],
      ['b', 1],
      ['c', 2],
      ['d', 9],
    ]);
    setLoop(0, 1);
    ask('setLooping', { looping: true });
    ask('play');
    run(1.5);
    setLoop(1, 3);
    run(3);
    expect(log()).toEqual(['cue a', 'cue a', 'cue b', 'cue c', 'cue b']);
  });

  test('play from start begins at the loop range only while looping', () => {
    const { ask, state, setLoop } = show([['a', 9]]);
    setLoop(2, 4);
    ask('seek', { time: 3 * SECOND });
    ask('playFromStart');
    expect(state()).toMatchObject({ status: 'playing', position: 0 });
    ask('setLooping', { looping: true });
    ask('playFromStart');
    expect(state()).toMatchObject({ status: 'playing', position: 2 * SECOND });
  });
});

describe('following the document', () => {
  test('a cue added ahead of the playhead fires, and one added behind does not', () => {
    const { ask, run, log, add } = show([['z', 9]]);
    ask('play');
    run(2);
    add([
      ['behind', 1],
      ['ahead', 3],
    ]);
    run(2);
    expect(log()).toEqual(['cue ahead']);
  });

  test('a cue that was due before its deletion arrived still fires', () => {
    const { ask, clock, log, document, keys } = show([
      ['a', 1],
      ['z', 9],
    ]);
    ask('play');
    clock.stall(2 * SECOND);
    execute(document, { type: 'deleteItems', items: [keys[0]] });
    clock.advance(5 * MILLISECOND);
    expect(log()).toEqual(['cue a']);
  });

  test('a missed update asks for a snapshot, and playback carries on from it', () => {
    const { ask, run, log, add, feed, server, document } = show([['long', 0, 9]]);
    ask('play');
    feed.isCut = true;
    add([['missed', 1]]);
    feed.isCut = false;
    add([['next', 2]]);
    expect(feed.snapshotsAsked).toBe(1);
    server.receive(encodeDocumentMessage(document.snapshot));
    run(3);
    expect(log()).toEqual(['begin long', 'cue missed', 'cue next']);
  });

  test('opening another project stops playback, and begins nothing of the new one', () => {
    const { ask, run, log, state, document } = show([['old', 0, 5]]);
    ask('play');
    run(1);
    document.open(show([['new', 0, 5]]).document.index.project);
    run(9);
    expect(log()).toEqual(['begin old', 'end old']);
    expect(state()).toMatchObject({ status: 'stopped', position: 0 });
  });

  test('loading another sequence stops playback, and loading the same one does not', () => {
    const { ask, log, state } = show([['a', 0, 5]], twoSequences());
    ask('play');
    ask('load', { sequence: 'main' });
    expect(state().status).toBe('playing');
    ask('load', { sequence: 'encore' });
    expect(log()).toEqual(['begin a', 'end a']);
    expect(state()).toMatchObject({ status: 'stopped', sequence: 'encore' });
  });

  test('when the loaded sequence vanishes, playback stops and falls back to the first', () => {
    const { ask, clock, log, state, server, document } = show([['a', 0, 5]], twoSequences());
    ask('play');
    const patches = [{ op: 'remove', path: ['sequences', 0] }];
    server.receive(encodeDocumentMessage({ revision: document.snapshot.revision + 1, patches }));
    clock.advance(5_000);
    expect(log()).toEqual(['begin a', 'end a']);
    expect(state()).toMatchObject({ status: 'stopped', sequence: 'encore' });
  });
});

describe('reports', () => {
  test('lateness is how long after it was due a cue went out', () => {
    const { ask, clock, run, fired } = show([
      ['a', 1],
      ['b', 2],
      ['z', 9],
    ]);
    ask('play');
    clock.stall(SECOND + 700);
    run(2);
    expect(fired().map(({ late }) => late)).toEqual([700, 0]);
  });

  test('a flood comes in at most about 30 bounded batches a second, which count every cue', () => {
    const { ask, run, of, fired, reports, setLoop } = show([['a', 0]]);
    setLoop(0, 0.00005);
    ask('setLooping', { looping: true });
    ask('play');
    const before = of('state').length;
    run(1);
    ask('pause');
    expect(of('fired').length).toBeLessThanOrEqual(32);
    expect(of('state').length - before).toBeLessThanOrEqual(32);
    expect(Math.max(...of('fired').map((report) => report.fired.length))).toBe(BATCH_LIMITS.fired);
    const omitted = reports.reduce((sum, report) => sum + (report.omitted ?? 0), 0);
    expect(fired().length + omitted).toBe(20_001);
    expect(fired().at(-1).dispatch.due).toBe(SECOND);
  });

  test('no timer is left while paused', () => {
    const { ask, run, clock } = show([
      ['a', 0.01],
      ['z', 9],
    ]);
    ask('play');
    run(0.02);
    ask('pause');
    expect(clock.ringNext()).toBe(false);
  });

  test('every window hears what fires until it closes, and only the asker hears the clock', () => {
    const first = show([
      ['a', 1],
      ['b', 2],
      ['z', 9],
    ]);
    const second = windowOn(first.server);
    expect(second.state().status).toBe('stopped');
    second.ask('play');
    first.run(1.5);
    second.ask('readClock', { sent: 7 });
    second.close();
    first.run(1);
    expect(first.log()).toEqual(['cue a', 'cue b']);
    expect(second.log()).toEqual(['cue a']);
    expect(second.of('clock')).toEqual([{ type: 'clock', sent: 7, clockTime: 1.5 * SECOND }]);
    expect(first.of('clock')).toEqual([]);
  });

  test('bad requests and bad messages become problems, and playback goes on', () => {
    const { ask, run, of, log, server } = show([['a', 1]]);
    ask('play');
    ask('setRate', { rate: 100 });
    ask('load', { sequence: 'nowhere' });
    server.receive('{');
    run(2);
    expect(of('problem').map(({ message }) => message)).toEqual([
      'The playback request’s rate must be at most 16.',
      'There is no sequence “nowhere” to play.',
      expect.stringContaining('JSON'),
    ]);
    expect(log()).toEqual(['cue a', 'finish']);
  });
});

test('live values reach every window, and outlast a stop and a load but not the project', () => {
  const { project } = indexOf({ tracks: [ramp('v', 0, 10, 10)], sequences: { encore: {} } });
  const { ask, run, of, server, document } = show([], project);
  const live = (reports) => Object.fromEntries(reports.at(-1).live);
  ask('play');
  run(5);
  expect(of('values').length).toBeLessThan(160);
  ask('load', { sequence: 'encore' });
  ask('play');
  expect(live(windowOn(server).of('values'))).toEqual({ v: 5 });
  expect(of('values').at(-1).atStart.get('v')).toBe(5);
  document.open(emptyProject());
  expect(live(of('values'))).toEqual({});
});

describe('a show that waits', () => {
  function lesson() {
    const cue = (time, ...actions) => [{ kind: 'cues', items: [{ time, actions }] }];
    const menu = { type: 'menu', destinations: [{ sequence: 'chapter' }] };
    const chapter = { tracks: cue(1, { type: 'signal', signal: 'read' }) };
    const { project } = indexOf({ id: 'main', tracks: cue(1, menu), sequences: { chapter } });
    const { server, run } = show([], project);
    const reports = [];
    const { request } = server.connect((sent) => reports.push(...sent));
    const state = () => reports.findLast(({ type }) => type === 'state').state;
    const fired = () =>
      reports.flatMap(({ fired = [] }) => fired).map(({ dispatch }) => dispatch.type);
    return { request, run, state, fired };
  }

  test('reports holds, releases, signals and jumps in order among its cues', () => {
    const { request, run, fired } = lesson();
    request({ type: 'play' });
    run(2);
    request({ type: 'choose', choice: 0 });
    run(2);
    expect(fired().join(' ')).toBe('cue hold release jump cue signal jump hold');
  });

  test('returns from a destination with Loop on, but loops a chapter played by itself', () => {
    const { request, run, state } = lesson();
    request({ type: 'setLooping', looping: true });
    request({ type: 'play' });
    run(2);
    request({ type: 'choose', choice: 0 });
    run(5);
    expect(state()).toMatchObject({ status: 'waiting', sequence: 'main' });
    request({ type: 'choose', choice: 0 });
    request({ type: 'stop' });
    request({ type: 'play' });
    run(5.5);
    expect(state()).toMatchObject({ status: 'playing', sequence: 'chapter' });
  });
});
