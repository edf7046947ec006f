import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { writeSrt, writeVtt } from '../../../shared/formats/subtitles/writeSubtitles';
import { checkLaw } from '../support/laws';
import { afterCommand, cuesOf, open, read, withCues } from './files';

const A = '00:00:01,000 --> 00:00:02,000';
const B = '00:00:03,000 --> 00:00:04,500';
const sketch = (text) => cuesOf(open(text)).map((c) => [c.time / 1e6, c.duration / 1e6, c.label]);
const written = (write, index: ProjectIndex) => write(index, index.project.sequences[0]);

describe('reading subtitles', () => {
  test.each([
    ['indexes', `1\n${A}\none\n\n2\n${B}\n1984\n`],
    ['no indexes', `${A}\none\n\n${B}\n1984`],
    ['no blank lines', `1\n${A}\none\n2\n${B}\n1984`],
    ['doubled line ends', `1\n\n${A}\n\none\n\n\n\n2\n\n${B}\n\n1984`],
    ['a title', `My film\n\n1\n${A}\none\n\n2\n${B}\n1984`],
    ['loose times', `0:01 --> 0:02.0 X1:4\none\n\n0:0:3->00:00:04:500\n1984`],
    ['WebVTT blocks', `WEBVTT\n\nSTYLE\n::cue {}\n\na\n${A}\n \none\n\nNOTE x\ny\n\nb\n${B}\n1984`],
  ])('a file with %s gives the same cues', (_, text) => {
    expect(sketch(text)).toEqual([
      [1, 1, 'one'],
      [3, 1.5, '1984'],
    ]);
  });

  test.each([
    ['<i>a</i>\n<font color="red">b</font>', 'a\nb'],
    ['{\\an8}a\\Nb', 'a\nb'],
    ['<v Keeper><ruby>灯<rt>ひ</rt></ruby><00:00:01.500><c.x>!</c>', '灯!'],
    ['1 < 2 > 0 <sighs> R&D --> C:\\New', '1 < 2 > 0 <sighs> R&D --> C:\\New'],
    ['&lt;i&gt; &eacute; &#x263A; &amp;lt;', '<i> é ☺ &lt;'],
  ])('%j is labelled and captioned %j', (marked, label) => {
    expect(cuesOf(open(`${A}\n${marked}`))).toMatchObject([
      { label, actions: [{ type: 'show', style: 'caption', text: label }] },
    ]);
  });

  test('an end before the start makes a point, with a warning', () => {
    const text = `00:05,0 --> 00:04,0\nlate`;
    expect(sketch(text)).toEqual([[5, 0, 'late']]);
    expect(read(text).warnings).toEqual([expect.stringMatching(/:1: .*does not end after/)]);
  });

  test('unreadable times are refused with their line', () => {
    expect(() => read(`${A}\na\n\n00:00:0x,000 --> 00:00:04,000\nb`)).toThrow(/:4: .*an end time/);
  });

  test('a caption follows its label, even through an empty one, until it has its own words', () => {
    const change = (index, changes) =>
      afterCommand(index, { type: 'changeItems', items: [cuesOf(index)[0].key], changes });
    const relabelled = change(change(open(`${A}\none`), { label: '' }), { label: 'two' });
    const [show] = cuesOf(relabelled)[0].actions;
    expect(show.text).toBe('two');
    const own = change(relabelled, { actions: [{ ...show, text: 'own' }] });
    expect(cuesOf(change(own, { label: 'three' }))[0].actions[0].text).toBe('own');
  });
});

describe.each([
  ['SRT', writeSrt],
  ['WebVTT', writeVtt],
])('writing %s', (_, write) => {
  test('export then import keeps times and labels', () => {
    const word = fc.constantFrom(
      'a',
      '7',
      '<i>',
      '<v ',
      '<',
      '>',
      '&',
      'amp;',
      '{',
      '\\N',
      '}',
      '-->',
      A,
      'NOTE',
      'é',
    );
    const line = fc
      .array(word, { minLength: 1, maxLength: 4 })
      .map((words) => words.join('').trim());
    const cue = fc.record({
      time: fc.nat(400_000_000).map((ms) => ms / 1000),
      duration: fc.integer({ min: 1, max: 9000 }).map((ms) => ms / 1000),
      label: fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
    });
    checkLaw(
      fc.property(fc.array(cue, { minLength: 1, maxLength: 5 }), (cues) => {
        const text = withCues(cues);
        expect(sketch(written(write, open(text)).contents)).toEqual(sketch(text));
      }),
    );
  });

  test('captions win over labels, and what is left out is counted', () => {
    const actions = [{ type: 'show', style: 'caption', text: 'said' }];
    const index = open(
      withCues([
        { time: 1, label: 'x', actions },
        { time: 9, label: 'LX 1' },
      ]),
    );
    const { contents, warnings } = written(write, index);
    expect(sketch(contents)).toEqual([[1, 8, 'said']]);
    expect(warnings).toContain('Left out 1 item with no caption.');
  });
});
