import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptyProject } from '../../../shared/model/project';
import { SECOND } from '../../../shared/timeline/time';
import { checkLaw } from '../support/laws';
import { documentOf, NO_SELECTION } from '../support/projects';

const TIDE = { id: 'tide', path: 'sounds/tide.wav' };
const lengths = { tide: 10 * SECOND };

/** A sound of 10 s, placed at 2 s and then changed by so many seconds. */
function placed(seconds = {}) {
  const document = documentOf(emptyProject());
  const sequence = document.index.project.sequences[0].id;
  const run = (command) => document.execute(command, NO_SELECTION);
  const tracks = () => document.index.project.sequences[0].tracks;
  const clips = () => document.index.itemsOn(tracks()[0]).slice();
  const sounds = [{ asset: 'tide', duration: lengths.tide }];
  run({ type: 'placeAssets', sequence, time: 2 * SECOND, assets: sounds, withAssets: [TIDE] });
  const items = [clips()[0].key];
  const changes = Object.fromEntries(Object.entries(seconds).map(([k, s]) => [k, s * SECOND]));
  run({ type: 'changeItems', items, changes });
  const read = (...fields) => clips().map((clip) => fields.map((field) => clip[field] / SECOND));
  const spans = () => read('time', 'duration', 'offset');
  return { document, sequence, run, tracks, clips, items, sounds, read, spans };
}

describe('placing', () => {
  test('a file becomes an asset, a track named after it and a clip, as one step', () => {
    const { document, tracks, spans } = placed();
    expect(tracks()).toMatchObject([{ kind: 'audio', name: 'tide.wav' }]);
    expect(spans()).toEqual([[2, 10, 0]]);
    document.undo();
    expect([tracks(), document.index.project.assets]).toEqual([[], []]);
  });

  test('several sounds are laid end to end', () => {
    const { run, sequence, tracks, sounds, read } = placed();
    const track = tracks()[0].key;
    run({
      type: 'placeAssets',
      sequence,
      track,
      time: 20 * SECOND,
      assets: [...sounds, ...sounds],
    });
    expect(read('time')).toEqual([[2], [20], [30]]);
  });

  test('tracks that are made in one step differ in colour', () => {
    const { run, sequence, tracks, sounds } = placed();
    const assets = [...sounds, { asset: 'moon', duration: SECOND }];
    run({
      type: 'placeAssets',
      sequence,
      time: 0,
      assets,
      withAssets: [{ id: 'moon', path: 'moon.png' }],
    });
    expect(new Set(tracks().map(({ colour }) => colour)).size).toBe(3);
  });

  test('images among sounds become cues that show them, on a track of their own', () => {
    const { document, run, sequence, tracks, sounds, read } = placed();
    const [track, time] = [tracks()[0].key, 20 * SECOND];
    const image = { asset: 'moon', duration: 5 * SECOND };
    const withAssets = [{ id: 'moon', path: 'art/moon.PNG' }];
    const assets = [image, ...sounds, image];
    run({ type: 'placeAssets', sequence, track, time, assets, withAssets });
    expect(read('time')).toEqual([[2], [20]]);
    expect(tracks()).toMatchObject([{ kind: 'audio' }, { kind: 'cues', name: 'moon.PNG' }]);
    const cue = { label: 'moon.PNG', actions: [{ type: 'show', image: 'moon' }] };
    expect(document.index.itemsOn(tracks()[1]).slice()).toMatchObject([
      { ...cue, time, duration: 5 * SECOND },
      { ...cue, time: 25 * SECOND },
    ]);
  });
});

describe('trimming', () => {
  test.each([
    ['start', 1, [6, 3, 4]],
    ['start', -5, [2, 7, 0]],
    ['start', 9, [8.999, 0.001, 6.999]],
    ['end', 9, [5, 7, 3]],
    ['end', -9, [5, 0.001, 3]],
  ])('the %s by %i s keeps the sound in place, and some of it', (edge, by, span) => {
    const { run, items, spans } = placed({ time: 5, duration: 4, offset: 3 });
    run({ type: 'resizeItems', items, edge, by: by * SECOND, lengths });
    expect(spans()).toEqual([span]);
  });
});

describe('splitting', () => {
  test('the parts keep the outer fades, cut to fit', () => {
    const { run, items, read } = placed({ fadeIn: 3, fadeOut: 1 });
    run({ type: 'splitClips', items, time: 4 * SECOND });
    expect(read('time', 'duration', 'offset', 'fadeIn', 'fadeOut')).toEqual([
      [2, 2, 0, 2, 0],
      [4, 8, 2, 0, 1],
    ]);
  });

  test.each([2, 12, 30])('is refused at %i s, which is not inside the clip', (seconds) => {
    const { run, items } = placed();
    expect(() => run({ type: 'splitClips', items, time: seconds * SECOND })).toThrow('inside it');
  });
});

describe('edits to time', () => {
  /** Which second of the file is heard in each of the first 40 seconds. */
  const heard = (spans) =>
    Array.from({ length: 40 }, (_, second) =>
      spans
        .filter(([time, duration]) => second >= time && second < time + duration)
        .map(([time, , offset]) => offset + second - time),
    );

  test.each([
    ['insertTime', (sound, at, count) => sound.splice(at, 0, ...Array(count).fill([]))],
    ['removeTime', (sound, at, count) => sound.splice(at, count)],
  ])('%s does to the sound what it does to time', (type, splice) => {
    checkLaw(
      fc.property(fc.nat(14), fc.nat(12), (at, count) => {
        const { run, sequence, spans } = placed({ offset: 1, duration: 8 });
        const expected = heard(spans());
        splice(expected, at, count);
        run({ type, sequence, time: at * SECOND, duration: count * SECOND });
        expect(heard(spans()).slice(0, 28)).toEqual(expected.slice(0, 28));
        expect(spans().every(([, duration]) => duration > 0)).toBe(true);
      }),
    );
  });

  test('scaling moves clips and keeps their lengths', () => {
    const { run, items, clips, spans } = placed();
    run({ type: 'splitClips', items, time: 5 * SECOND });
    run({ type: 'scaleItems', items: clips().map(({ key }) => key), factor: 2 });
    expect(spans()).toEqual([
      [2, 3, 0],
      [8, 7, 3],
    ]);
  });
});
