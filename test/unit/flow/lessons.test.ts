import { expect, test } from 'vitest';
import { conduct, cue, jump, menu, of, signal } from './conduct';

const lesson = {
  ...of(cue('Title', 1), cue('M', 1, menu('a', 'b')), cue('Bye', 2)),
  sequences: {
    a: of(cue('A1', 1), cue('A2', 3, jump({ sequence: 'c' }))),
    b: of(cue('Sub', 0, menu('c'))),
    c: of(cue('C', 1)),
  },
};
const standings = (show) => show.conductor.flow.hold.destinations.map(({ standing }) => standing);

const question = (more) => ({
  type: 'question',
  answer: { text: 'yes' },
  distractors: [{ text: 'no' }],
  ...more,
});
function answer(show, text) {
  const choice = show.conductor.flow.hold.responses.findIndex((one) => one.text === text);
  return show.ask('choose', { choice }).ask('evaluate');
}

test('a menu plays a destination, follows its jumps, and returns without repeating a cue', () => {
  const show = conduct(lesson).ask('play');
  show.run(1);
  expect(() => show.ask('proceed')).toThrow('not complete');
  expect(() => show.ask('choose', { choice: 2 })).toThrow('no destination 3');
  expect(show.ask('choose', { choice: 0 }).run(9)).toBe('A1 2, A2 4, C 5, hold M 5');
  expect(standings(show)).toEqual(['complete', 'unvisited']);
  expect(show.ask('choose', { choice: 1 }).run(1)).toBe('Sub 10, hold Sub 10');
  expect(show.ask('choose', { choice: 0 }).run(1)).toBe('C 12, hold Sub 12');
  expect(show.ask('proceed').run(1)).toBe('hold M 12');
  expect(show.ask('proceed').run(1)).toBe('Bye 14, finish 14');
  expect(show.states.filter(({ status }) => status === 'ended')).toHaveLength(1);
});

test('resuming after a restart continues mid-chapter, and still returns to the menu', () => {
  const first = conduct(lesson).ask('play');
  first.run(1);
  first.ask('choose', { choice: 0 }).run(2);
  const saved = first.ask('stop').conductor.progress.save();
  const second = conduct(lesson);
  second.conductor.progress.restore(saved);
  expect(second.ask('resume').run(9)).toBe('A2 1, C 2, hold M 2');
  expect(standings(second)).toEqual(['complete', 'unvisited']);
});

test('a chapter played by itself does not return to the menu of an earlier run', () => {
  const show = conduct(lesson).ask('play');
  show.run(1);
  show.ask('choose', { choice: 0 }).ask('stop').ask('play').run(9);
  expect(show.where()).toBe('ended c 1');
});

test('a sequence that resumes starts where it was left, unless it is played from the start', () => {
  const show = conduct({ ...of(cue('A', 1), cue('B', 3)), resumes: true }).ask('play');
  show.run(2);
  expect(show.ask('stop').ask('play').run(0.5)).toBe('');
  expect(show.ask('playFromStart').run(1)).toBe('A 3.5');
  expect(show.ask('stop').ask('play').run(2)).toBe('A 3.5, B 5.5, finish 5.5');
});

test('a wrong answer leads back to a fresh question, and a right one stays locked', () => {
  const asked = question({ ifWrong: { cue: 'Hint' }, ifRight: { cue: 'Well' } });
  const show = conduct(of(cue('Hint', 0), cue('Q', 1, asked), cue('X', 2), cue('Well', 3))).ask(
    'play',
  );
  show.run(1);
  expect(() => show.ask('proceed')).toThrow('not been evaluated');
  expect(() => answer(show, 'no').ask('choose', { choice: 0 })).toThrow('has been answered');
  expect(show.ask('proceed').run(1)).toBe('Hint 1, Q 2, hold Q 2');
  expect(answer(show, 'yes').ask('proceed').run(1)).toBe('Well 2, finish 2');
  show.ask('play').run(1);
  expect(show.conductor.flow.hold.result.isRight).toBe(true);
  expect(show.ask('resetQuestion').conductor.flow.hold.result).toBeUndefined();
});

function takenOver(show, fields) {
  const next = conduct(fields);
  next.conductor.progress.restore(show.conductor.progress.save());
  next.conductor.takeOver(structuredClone(show.conductor.place));
  return next;
}

test('a practice question keeps its answer when another conductor takes over', () => {
  const fields = of(cue('Q', 1, question({ practice: true })));
  const show = conduct(fields).ask('play');
  show.run(1);
  expect(takenOver(answer(show, 'yes'), fields).conductor.flow.hold.result.isRight).toBe(true);
});

test('a wrong answer still leads to a fresh question if another takes over on the way', () => {
  const fields = of(cue('Hint', 0), cue('Q', 1, question({ ifWrong: { cue: 'Hint' } })));
  const show = conduct(fields).ask('play');
  show.run(1);
  answer(show, 'no').ask('proceed').run(0.5);
  const next = takenOver(show, fields);
  next.run(1);
  const { label, result } = next.conductor.flow.hold;
  expect([label, result]).toEqual(['Q', undefined]);
});

test('a practice question starts afresh, and GO skips it', () => {
  const show = conduct(of(cue('Q', 1, question({ practice: true })))).ask('play');
  show.run(1);
  answer(show, 'yes').ask('proceed').run(1);
  show.ask('play').run(1);
  expect(show.conductor.flow.hold.selected).toBeUndefined();
  expect(show.ask('go').run()).toBe('finish 3');
});

test('a signal meets the custom criterion of its name', () => {
  const show = conduct({
    ...of(cue('S', 1, signal('seen'))),
    duration: 9,
    completion: [{ custom: 'seen' }],
  });
  show.ask('play').run(1);
  expect(show.conductor.progress.standing('main')).toBe('complete');
});
