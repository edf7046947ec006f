import { expect, test } from 'vitest';
import { SECOND } from '../../../shared/timeline/time';
import { cues, ramp } from '../support/sequenceFiles';
import { conduct, cue, jump, of, pause, range } from './conduct';

const list = of(range('R', 1, 2), cue('A', 1), range('S', 1, 9), cue('B', 2), cue('C', 3));

test('GO fires one cue at a time with no clock running, and reports the end of the list', () => {
  const show = conduct(list);
  const steps = [1, 2, 3, 4, 5].map(() => show.ask('go').run(10));
  expect(steps).toEqual(['begin R 0', 'A 10', 'begin S 20', 'B 30', 'end R 40, C 40']);
  expect([show.where(), show.standby()]).toEqual(['paused main 3', undefined]);
  expect(show.events.map(({ type }) => type)).toEqual(['listEnd']);
});

test('neither an edit nor play repeats what GO fired, or loses what it did not', () => {
  const show = conduct(list).ask('go').ask('go');
  show.conductor.rearrange();
  expect(show.run()).toBe('begin R 0, A 0');
  expect(show.ask('play').run(1)).toBe('begin S 0, B 1');
});

test('back moves the standby cue without firing, and stops at the first', () => {
  const show = conduct(list).ask('go').ask('go');
  show.run();
  expect([show.ask('back').standby(), show.ask('back').ask('back').standby()]).toEqual(['A', 'R']);
  expect(show.run()).toBe('');
  expect(show.ask('go').run()).toBe('end R 0, begin R 0');
});

test('the standby cue follows the playhead, and GO while playing jumps to it', () => {
  const show = conduct(of(cue('A', 1), cue('B', 5), cue('C', 6))).ask('play');
  show.run(2);
  expect(show.standby()).toBe('B');
  expect(show.ask('go').run(1)).toBe('B 2, C 3, finish 3');
  expect(show.ask('seek', { time: SECOND }).standby()).toBe('A');
});

test('a stepped cue holds and jumps, and still leaves the clock standing', () => {
  const show = conduct(
    of(cue('P', 1, pause, jump({ cue: 'T' })), cue('X', 2), cue('T', 3), cue('U', 4)),
  );
  expect(show.ask('go').run(1)).toBe('P 0, hold P 0');
  expect(show.ask('go').run(9)).toBe('T 1');
  expect([show.where(), show.standby()]).toEqual(['paused main 3', 'U']);
});

test('next and previous take up the neighbouring sequence, and say when there is none', () => {
  const show = conduct({ sequences: { b: {} } });
  expect(show.ask('nextSequence').where()).toBe('stopped b 0');
  expect(() => show.ask('nextSequence')).toThrow('This is the last sequence.');
  expect(show.ask('previousSequence').where()).toBe('stopped main 0');
});

test('rewinding restores the place, the hold, the values and the progress, further each time', () => {
  const b = { tracks: [ramp('v', 50, 60, 5), cues(cue('Q', 1, pause))] };
  const tracks = [
    ramp('v', 0, 4, 4),
    cues(range('R', 0, 4), cue('P', 1, pause), cue('J', 2, jump({ sequence: 'b' }))),
  ];
  const show = conduct({ tracks, sequences: { b } });
  const { conductor } = show;
  const now = () => [show.where(), conductor.flow, conductor.values, conductor.progress.summary()];
  const moments = ['play', 'go'].map((type) => (show.ask(type).run(3), now()));
  show.ask('go').run(1);
  expect(show.ask('rewindToHold').run()).toBe('hold Q 7');
  expect(now()).toEqual(moments[1]);
  expect(show.ask('rewindToHold').run()).toBe('begin R 7, hold P 7');
  expect(now()).toEqual(moments[0]);
  expect(() => show.ask('rewindToHold')).toThrow('no earlier hold');
  expect(show.ask('go').run(1)).toBe('J 8, end R 8');
});

test('a listener may decline to have a cue marked complete', () => {
  const fields = { ...of(cue('A', 0), cue('B', 1)), completion: ['cues'] };
  const show = conduct(fields, { mayMarkCue: (_, { label }) => label !== 'B' });
  show.ask('play').run(2);
  expect(show.conductor.progress.summary().sequences[0]).toMatchObject({
    completeCues: 1,
    standing: 'started',
  });
});
