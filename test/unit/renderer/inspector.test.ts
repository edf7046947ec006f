import { describe, expect, it } from 'vitest';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { Rejections } from '../../../renderer/inspector/Rejections';
import { sheetFor } from '../../../renderer/inspector/sheetFor';
import { SECOND } from '../../../shared/timeline/time';
import { documentOf, keysOf, NO_SELECTION, projectOf, sketchOf } from '../support/projects';

/** The inspector on a document, with the cues of these labels or the tracks of these keys. */
function inspect(project, { cues = '', tracks = [], showLock = false } = {}) {
  const document = documentOf(project);
  const sequence = () => document.index.project.sequences[0];
  const keys = keysOf(document, cues);
  const sheet = () => {
    const { index } = document;
    const items = keys.map((key) => index.item(key)).sort((a, b) => a.time - b.time);
    const inHand = new Set([...tracks, ...items.map((item) => item.track)]);
    const source = {
      index,
      sequence: sequence(),
      times: timeFormat('seconds', sequence().timeBase),
    };
    return sheetFor(source, { items, tracks: [...inHand].map((k) => index.track(k)) }, showLock);
  };
  const field = (label) => sheet().properties.find((property) => property.label === label);
  const set = (label, value) => document.execute(field(label).command(value), NO_SELECTION);
  return { document, sequence, sheet, field, set };
}

describe('with cues selected', () => {
  const two = () => inspect(projectOf(['A@1+1 C@9', 'B@3+2']), { cues: 'AB' });

  it('shows the earliest time and what they share, and nothing for what differs', () => {
    const { sheet } = two();
    expect(sheet().title).toBe('2 cues');
    const values = Object.fromEntries(sheet().properties.map(({ label, value }) => [label, value]));
    expect(values).toStrictEqual({
      Label: undefined,
      Time: '00:01.000',
      Duration: undefined,
      Track: undefined,
      Data: '',
    });
  });

  it.each([
    ['Label', 'X', ['X@1+1 C@9', 'X@3+2']],
    ['Time', '2.5', ['A@2.5+1 C@9', 'B@4.5+2']],
    ['Time', '-1', ['A@0+1 C@9', 'B@2+2']],
    ['Duration', '4', ['A@1+4 C@9', 'B@3+4']],
    ['Duration', '+0.5', ['A@1+1.5 C@9', 'B@3+2.5']],
    ['Duration', '-1.5', ['A@1 C@9', 'B@3+0.5']],
    ['Track', '2', ['C@9', 'A@1+1 B@3+2']],
  ])('applies %s "%s" to them all in one step', (label, text, expected) => {
    const { document, set } = two();
    set(label, text);
    expect(sketchOf(document)).toEqual(expected);
    expect(document.history.labels).toHaveLength(1);
  });

  it.each([
    ['Time', 'soon', '“soon” is not a time'],
    ['Time', '-2', 'before the sequence starts'],
    ['Time', '99999999999999999999', 'more than a sequence can hold'],
    ['Duration', '+-1', '“+-1” is not a time'],
    ['Data', '{\n  "a": 1,\n}', 'line 2, column 9, a comma must not follow the last entry'],
  ])('explains %s %j', (label, text, reason) => {
    expect(() => two().set(label, text)).toThrow(reason);
  });

  it('stores data compactly, shows it laid out, and removes it when emptied', () => {
    const { document, field, set } = two();
    const data = () => document.index.item(keysOf(document, 'B')[0]).data;
    set('Data', '{ "slide" : 3 }');
    expect([data(), field('Data').value]).toEqual(['{"slide":3}', '{\n  "slide": 3\n}']);
    set('Data', ' ');
    expect(data()).toBeUndefined();
  });

  it('does not round a time that is entered as it was shown', () => {
    const { document, field, set } = inspect(projectOf(['A@1.000333+0.000444']), { cues: 'A' });
    for (const label of ['Time', 'Duration']) set(label, `${field(label).value} `);
    expect(sketchOf(document)).toEqual(['A@1.000333+0.000444']);
  });

  it('keeps bad text with its reason, for those cues only, until the value changes', () => {
    const { sheet, field, set } = two();
    const rejections = new Rejections();
    expect(rejections.enter(sheet().subject, field('Data'), '{oops')).toBeUndefined();
    expect(rejections.of(sheet().subject, field('Data')).entered).toBe('{oops');
    expect(rejections.of('another cue', field('Data'))).toBeUndefined();
    set('Data', '1');
    expect(rejections.of(sheet().subject, field('Data'))).toBeUndefined();
  });

  it('leaves mixed labels alone when their field is left empty', () => {
    const { sheet, field } = two();
    expect(new Rejections().enter(sheet().subject, field('Label'), '')).toBeUndefined();
  });

  it('is read-only on a locked track and under Show lock, and says which', () => {
    const project = projectOf(['A@1', { cues: 'B@2', name: 'Sound', locked: true }]);
    expect(inspect(project, { cues: 'A' }).sheet().isReadOnly).toBe(false);
    expect(inspect(project, { cues: 'AB' }).sheet()).toMatchObject({
      isReadOnly: true,
      note: expect.stringContaining('“Sound” is locked'),
    });
    expect(inspect(project, { showLock: true }).sheet()).toMatchObject({
      isReadOnly: true,
      note: expect.stringContaining('Show lock'),
    });
  });
});

describe('with tracks selected', () => {
  it('sets a switch that differs between them on them all', () => {
    const { field, set } = inspect(projectOf([{ chase: true }, '']), { tracks: [1, 2] });
    expect(field('Chase').value).toBeUndefined();
    set('Chase', true);
    expect(field('Chase').value).toBe(true);
  });

  it('takes a height within the limits, or none', () => {
    const { sequence, set } = inspect(projectOf(['']), { tracks: [1] });
    set('Height', '80 px');
    expect(sequence().tracks[0].height).toBe(80);
    expect(() => set('Height', '5')).toThrow('from 32 to 400');
    set('Height', '');
    expect(sequence().tracks[0].height).toBeUndefined();
  });

  it('offers to unlock a locked track, but not to clear or delete it', () => {
    const { sheet, set } = inspect(projectOf([{ cues: 'A@1', locked: true }]), { tracks: [1] });
    const commands = () => sheet().buttons.map(({ command }) => command?.type);
    expect(commands()).toEqual([undefined, undefined]);
    set('Lock', false);
    expect(commands()).toEqual(['clearTracks', 'deleteTracks']);
  });
});

describe('with nothing selected', () => {
  it('fixes the duration when one is typed, and frees it again', () => {
    const { sequence, field, set } = inspect(projectOf(['A@8']));
    set('Duration', '+2');
    expect([sequence().duration, field('Ends').value]).toEqual([10 * SECOND, 'fixed']);
    set('Ends', 'automatic');
    expect([sequence().duration, field('Duration').value]).toEqual([undefined, '00:08.000']);
  });

  it('keeps the start timecode one that exists at the frame rate', () => {
    const { sequence, set } = inspect(projectOf([]));
    set('Starts at', '01:00:00:29');
    expect(() => set('Frame rate', '25')).toThrow('“01:00:00:29” is not a timecode at 25 fps');
    set('Frame rate', '29.97df');
    expect(sequence().timeBase).toEqual({
      frameRate: '29.97df',
      startTimecode: '01:00:00;29',
      tempo: 120,
      beatsPerBar: 4,
    });
  });

  it('offers an unusual frame rate that the sequence already has', () => {
    const timeBase = { frameRate: 12.5, startTimecode: '00:00:00:00' };
    const { options } = inspect(projectOf([], { timeBase })).field('Frame rate');
    expect(options).toContainEqual({ value: '12.5', label: '12.5 fps' });
  });

  it('makes a loop range from one edge, keeps its edges in order, and clears it', () => {
    const { sequence, set } = inspect(projectOf(['A@8']));
    set('Loop start', '2');
    expect(sequence().loopRange).toEqual({ from: 2 * SECOND, to: 8 * SECOND });
    expect(() => set('Loop end', '2')).toThrow('must end after its start, at 00:02.000');
    set('Loop end', '');
    expect(sequence().loopRange).toBeUndefined();
  });
});
