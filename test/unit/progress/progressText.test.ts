import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checksum } from '../../../shared/progress/checksum';
import { CueSet } from '../../../shared/progress/CueSet';
import { readProgress, writeProgress } from '../../../shared/progress/progressText';
import { lesson, menu, part, question } from './lesson';

const name = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.stringMatching(/^Q?(0|99999999999999)?[0-2]?\d$/),
);
const answer = fc.record({ response: fc.nat(3), isEvaluated: fc.boolean(), fingerprint: fc.nat() });
const visit = fc.record({
  isFinished: fc.boolean(),
  furthest: fc.nat(),
  position: fc.option(fc.nat(), { nil: undefined }),
  cues: fc.array(name, { maxLength: 60, size: 'max' }).map((ids) => new CueSet(ids)),
  customMet: fc.array(name).map((names) => new Set(names)),
  answers: fc.array(fc.tuple(name, answer)).map((entries) => new Map(entries)),
});
const state = fc.record({
  visits: fc.array(fc.tuple(name, visit), { maxLength: 3 }).map((entries) => new Map(entries)),
  menus: fc.array(fc.record({ sequence: name, cue: name })),
  resumesIn: fc.option(name, { nil: undefined }),
});
const plain = ({ visits, ...rest }) => ({
  ...rest,
  visits: [...visits].map(([id, one]) => [id, { ...one, cues: [...one.cues].sort() }]),
});

test('any progress round-trips through a string that is safe in a URL', () => {
  const law = fc.property(state, (before) => {
    const text = writeProgress(before);
    expect(encodeURIComponent(text)).toBe(text);
    expect(plain(readProgress(text))).toEqual(plain(before));
  });
  fc.assert(law, { seed: 5 });
});

test('interleaved runs of cues cost little', () => {
  const { progress } = lesson(part('a', []));
  for (let n = 1; n <= 10_000; n++) for (const id of [`${n}`, `Q${n}`]) progress.markCue('a', id);
  expect(progress.save().length).toBeLessThan(100);
});

test('a damaged, newer or outsized string is refused, and nothing changes', () => {
  const { progress } = lesson(part('a', ['x']));
  progress.markCue('a', 'x');
  const text = progress.save();
  for (let at = 0; at < text.length; at++) {
    const changed = text.slice(0, at) + (text[at] === '0' ? '1' : '0') + text.slice(at + 1);
    expect(() => progress.restore(changed)).toThrow(/damaged|not saved progress/);
    expect(() => progress.restore(text.slice(0, at))).toThrow(/damaged|not saved progress/);
  }
  expect(() => progress.restore(text.replace('cl1', 'cl2'))).toThrow(/newer version/);
  const body = Buffer.from('[[["a",0,0,null,[["1",1e12]],[],[]]],[],null]').toString('base64url');
  expect(() => progress.restore(`cl1.${body}.${checksum(body).toString(36)}`)).toThrow(/too many/);
  expect(progress.save()).toBe(text);
});

test('an edited project keeps what fits, and says what does not', () => {
  const asked = (id, more) => [id, question(more)];
  const before = lesson(
    part('a', ['x', 'y', asked('p'), asked('q'), asked('r'), ['m', menu('b')]]),
    part('b', ['x']),
  );
  for (const cue of 'xy') before.progress.markCue('a', cue);
  for (const cue of 'pqr') before.answer('a', cue, 'Four');
  before.progress.finish('b');
  before.progress.setPosition('a', 5_000_000);
  before.progress.setMenus([{ sequence: 'a', cue: 'm' }]);

  const { progress } = lesson(
    part('a', ['x', asked('p', { seed: 9 }), asked('q', { answer: { text: '4' } })]),
  );
  expect(progress.restore(before.progress.save())).toEqual([
    'In “a”, 1 complete cue is gone.',
    'In “a”, the responses to “Two and two?” have changed, so it is unanswered.',
    'In “a”, the question on the cue “r” is gone.',
    'In “a”, the last position is past the end, so it starts from the beginning.',
    'In “a”, the menu to return to is gone.',
    'The sequence “b” is gone.',
  ]);
  expect(progress.summary()).toMatchObject({
    sequences: [{ completeCues: 1 }],
    score: { right: 1, answered: 1, total: 2 },
  });
  expect([progress.positionIn('a'), progress.menus]).toEqual([0, []]);
});
