import { expect, test, vi } from 'vitest';
import { ManualClock, Timeline, TimelinePlayer } from '../../../shared';
import { virtualClocks } from '../../../shared/library/clockBehind';

function stage(times = {}) {
  const clock = new ManualClock({ unit: 'seconds' });
  const timeline = new Timeline({ unit: 'seconds' });
  const log = [];
  const player = new TimelinePlayer(timeline, { context: log, clock });
  const say = (name) => (context) => context.push(`${name}@${player.getPlayhead()}`);
  const range = (name) => ({ begin: say(`+${name}`), end: say(`-${name}`) });
  for (const [name, time] of Object.entries(times)) timeline.addEvent(time, say(name));
  player.addListener({ onError: (error) => log.push(error.message) });
  const heard = () => log.splice(0).join(' ');
  return { clock, timeline, player, log, say, range, heard, inner: virtualClocks.get(clock) };
}

test('events fire from time 0, and the finish pauses at the end without rewinding', () => {
  const { clock, timeline, player, log, say, heard } = stage({ A: 0 });
  timeline.addEvent(1.5, { trigger: say('B') });
  player.addListener({
    onPlaybackStart: () => log.push('start'),
    onPlaybackPaused: () => log.push('paused'),
    onPlaybackFinished: () => log.push('finished'),
    onPlayheadUpdated: (playhead) => log.push(playhead),
  });
  player.play();
  clock.advance(9);
  expect(heard()).toBe('start A@0 0 1 B@1.5 paused finished 1.5');
  player.play();
  expect([heard(), player.isPlaying(), player.getPlayhead()]).toEqual(['', false, 1.5]);
  timeline.addEvent(2, say('C'));
  player.play();
  clock.advance(1);
  expect(heard()).toMatch(/^start [\d.]+ C@2 paused finished 2$/);
  player.start();
  expect(heard()).toBe('0 start A@0 0');
});

test('a scrub pauses within the timeline, and what is exactly there fires on resuming', () => {
  const { player, log, heard } = stage({ A: 1, B: 2, C: 3 });
  player.play();
  player.scrub(99);
  expect([player.isPlaying(), player.getPlayhead()]).toEqual([false, 3]);
  player.addListener({ onPlayheadUpdated: (playhead) => log.push(playhead) });
  player.scrub(-1);
  player.scrub(2, false);
  expect(heard()).toBe('0');
  player.play();
  expect(heard()).toBe('B@2 2');
});

test('late events all fire in order, and the latency says how late', () => {
  const { player, inner, heard } = stage({ A: 1, B: 2, C: 9 });
  player.play();
  inner.stall(2_500_000);
  inner.advance(0);
  expect([heard(), player.getLatency()]).toEqual(['A@1 B@2', 0.5]);
});

test('edits take effect during playback, and never repeat what has fired', () => {
  const { clock, timeline, player, say, heard } = stage({ A: 1, B: 2, C: 3 });
  player.setRate(2);
  player.play();
  clock.advance(0.5);
  player.pause();
  timeline.removeEvent(2);
  player.play();
  timeline.addEvent(0.5, say('behind'));
  timeline.addEvent(3, () => timeline.removeEvent(doomed));
  const doomed = timeline.addEvent(3, say('doomed'));
  timeline.addEvent(3, () => timeline.addEvent(4, say('D')));
  clock.advance(9);
  expect(heard()).toBe('A@1 C@3 D@4');
});

test('an edit that is refused during playback throws to its caller, and playback goes on', () => {
  const { clock, timeline, player, heard } = stage({ A: 1 });
  timeline.addListener({ beforeTimelineChanged: () => expect.unreachable('locked') });
  player.play();
  expect(() => timeline.clear()).toThrow('locked');
  clock.advance(1);
  expect(heard()).toBe('A@1');
});

test('an event that throws is reported, and playback goes on', () => {
  const { clock, timeline, player, heard } = stage({ B: 2 });
  timeline.addEvent(1, () => {
    throw new Error('oops');
  });
  player.play();
  clock.advance(2);
  expect(heard()).toBe('oops B@2');
});

test('ranges begin and end once, however short, and a pause leaves them open', () => {
  const { clock, timeline, player, range, heard } = stage();
  timeline.addEvent(0, range('long'), 2);
  timeline.addEvent(1, range('brief'), 0.001);
  timeline.addEvent(2, range('point'));
  player.play();
  clock.advance(0.5);
  player.pause();
  player.play();
  clock.advance(9);
  expect(heard()).toBe('+long@0 +brief@1 -brief@1.001 -long@2 +point@2 -point@2');
});

test.each([
  ['a stop', ({ player }) => player.stop()],
  ['a scrub away', ({ player }) => player.scrub(0)],
  ['closing', ({ player }) => player.close()],
  ['its removal', ({ timeline }, frame) => timeline.removeEvent(frame)],
])('a range begins when entered midway, and ends on %s', (_, leave) => {
  const set = stage({ Z: 9 });
  const frame = set.timeline.addEvent(1, set.range('R'), 2);
  const frames = [];
  set.player.addListener({
    onEventBegin: (f) => frames.push(f),
    onEventEnd: (f) => frames.push(f),
  });
  set.player.scrub(2);
  set.player.play();
  leave(set, frame);
  expect(set.heard()).toMatch(/^\+R@2 -R@\d$/);
  expect(frames).toEqual([frame, frame]);
});

test.each(['pause', 'stop', 'close'])('after %s the clock is asked for nothing', (command) => {
  const { player, inner } = stage({ A: 5 });
  player.addListener({ onPlayheadUpdated() {} });
  player.play();
  player[command]();
  expect(inner.ringNext()).toBe(false);
});

test('a closed player refuses to play, and closing again is harmless', () => {
  const { player, timeline } = stage({ A: 1 });
  player.close();
  player.close();
  for (const command of ['play', 'pause', 'start', 'stop', 'scrub']) {
    expect(() => player[command](0)).toThrow('The player is closed.');
  }
  expect(player.getTimeline()).toBe(timeline);
});

test('sixty steps of a sixtieth make exactly one second', () => {
  const clock = new ManualClock({ unit: 'seconds' });
  for (let step = 0; step < 60; step++) clock.advance(1 / 60);
  expect(clock.now()).toBe(1);
  expect(() => clock.advance(-1)).toThrow('must not be negative');
});

test('an error goes to the console if the only onError is undefined', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const timeline = new Timeline();
  timeline.addEvent(0, () => JSON.parse('{'));
  const player = new TimelinePlayer(timeline, { clock: new ManualClock() });
  player.addListener({ onError: undefined });
  player.play();
  expect(logged.mock.calls).toEqual([[expect.any(SyntaxError)]]);
  logged.mockRestore();
});
