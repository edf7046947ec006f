import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { isLesson } from '../../../shared/stage/isLesson';
import { pictureAt } from '../../../shared/stage/picture';
import { toMicros } from '../../../shared/timeline/time';
import { afterCommand, cuesOf, SEEDED } from '../formats/files';
import { indexOf } from '../support/sequenceFiles';

const show = (text, time, duration = 0, more = {}) => ({
  time,
  duration,
  actions: [{ type: 'show', text, ...more }],
});
const cues = (items, more = {}) => ({ kind: 'cues', items, ...more });
const stageOf = (tracks, more = {}) => indexOf({ duration: 20, tracks, ...more });
const at = (index, seconds, context = {}) =>
  pictureAt({ index, ...context }, index.project.sequences[0], toMicros(seconds));
const texts = (index, seconds) =>
  at(index, seconds)
    .layers.map(({ text }) => text)
    .join('');
const opacity = (...args) => at(...args).layers[0].opacity;

test('a range shows while it lasts, and a point until the next show on its track', () => {
  const index = stageOf([
    cues([show('A', 1), { time: 2 }, show('B', 3, 2), show('C', 6), show('', 8)]),
  ]);
  const seen = [0, 1, 2.5, 3, 5, 7, 8].map((time) => texts(index, time));
  expect(seen).toEqual(['', 'A', 'A', 'B', '', 'C', '']);
});

test('the last point stays at the end, and one past the end never shows', () => {
  const index = stageOf([cues([show('A', 20, 0, { fadeOut: 5 }), show('B', 21)])]);
  expect([texts(index, 20), texts(index, 22), opacity(index, 20)]).toEqual(['A', 'A', 1]);
});

test('later tracks are in front, and mute and solo apply', () => {
  const withLast = (more) => stageOf([cues([show('A', 2)]), cues([show('B', 1)], more)]);
  const seen = [{}, { muted: true }, { solo: true }].map((more) => texts(withLast(more), 3));
  expect(seen).toEqual(['AB', 'A', 'B']);
});

test('a nested sequence shows with its offset and loops, until its cue ends', () => {
  const play = { time: 2, duration: 5, actions: [{ type: 'play', sequence: 'in', offset: 1 }] };
  const inner = { duration: 2, loops: -1, tracks: [cues([show('x', 0), show('y', 1)])] };
  const index = stageOf([cues([play]), cues([show('Z', 0)])], { sequences: { in: inner } });
  expect([1, 2, 3, 4, 7].map((time) => texts(index, time))).toEqual(['Z', 'yZ', 'xZ', 'yZ', 'Z']);
});

test('fades lie inside the time for which a cue shows', () => {
  const fades = { fadeIn: 2, fadeOut: 4 };
  for (const items of [[show('A', 2, 10, fades)], [show('A', 2, 0, fades), show('B', 12)]]) {
    const index = stageOf([cues(items)]);
    expect([2, 3, 5, 11].map((time) => opacity(index, time))).toEqual([0, 0.5, 1, 0.25]);
  }
});

test('a rest carries on the fade-ins that had begun, and they do not dip afterwards', () => {
  const index = stageOf([cues([show('A', 2, 0, { fadeIn: 4 }), show('B', 3, 0, { fadeIn: 4 })])]);
  const rests = [{ time: toMicros(2), lasted: toMicros(2) }];
  expect([2, 2.5, 4].map((time) => opacity(index, time, { rests }))).toEqual([0.5, 0.625, 0.25]);
});

test('opacity and background follow their curves, or else the live values', () => {
  const shown = cues([show('A', 0, 0, { opacityCurve: 'level' })]);
  const stage = { background: '#112233', backgroundCurve: 'sky' };
  const level = {
    kind: 'curve',
    name: 'level',
    items: [
      { time: 0, value: 0 },
      { time: 4, value: 1 },
    ],
  };
  const sky = {
    kind: 'curve',
    name: 'sky',
    parameter: { type: 'colour' },
    items: [{ time: 0, value: '#ff0000' }],
  };
  const live = new Map([
    ['level', 7],
    ['sky', '#00ff00'],
  ]);
  const unsuited = new Map([
    ['level', 'on'],
    ['sky', 'url(x)'],
  ]);
  const looks = (tracks, live) => {
    const { background, layers } = at(stageOf(tracks, { stage }), 1, { live });
    return [background, layers[0].opacity];
  };
  expect(looks([shown, level, sky], live)).toEqual(['#ff0000', 0.25]);
  expect(looks([shown], live)).toEqual(['#00ff00', 1]);
  expect(looks([shown], unsuited)).toEqual(['#112233', 1]);
});

test('an edit shows at once', () => {
  const index = stageOf([cues([show('A', 1), show('B', 2)])]);
  expect(texts(index, 3)).toBe('B');
  expect(
    texts(afterCommand(index, { type: 'deleteItems', items: [cuesOf(index)[1].key] }), 3),
  ).toBe('A');
});

test('at any time, the stage shows what a walk through every cue would leave on it', () => {
  const spans = fc.array(fc.tuple(fc.nat(12), fc.nat(3)), { maxLength: 10 });
  const law = fc.property(spans, fc.nat(15), (spans, now) => {
    const items = spans
      .sort(([a], [b]) => a - b)
      .map(([time, length], n) => show(`${n}`, time, length));
    const stays = ({ time, duration }) =>
      duration
        ? now < time + duration
        : !items.some((next) => next.time > time && next.time <= now);
    const expected = items.filter((cue) => cue.time <= now && stays(cue));
    expect(texts(stageOf([cues(items)]), now)).toBe(
      expected.map((cue) => cue.actions[0].text).join(''),
    );
  });
  fc.assert(law, SEEDED);
});

test('a project is a lesson if it has a menu or a question', () => {
  const having = (type) =>
    isLesson(new ProjectIndex(stageOf([cues([{ time: 0, actions: [{ type }] }])]).project));
  expect([having('menu'), having('pause')]).toEqual([true, false]);
});
