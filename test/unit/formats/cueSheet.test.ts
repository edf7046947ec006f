import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXPORT_FORMATS, typeOfFile } from '../../../shared/formats/exportFormats';
import { readProject } from '../../../shared/formats/readProject';
import { allItems } from '../../../shared/model/itemPages';
import { Refusal } from '../../../shared/model/Refusal';
import { checkLaw } from '../support/laws';
import { open, withCues } from './files';

const read = (text, options?) => readProject(Buffer.from(text), 'cues.csv', options);
const cuesIn = (text, options?) => allItems(read(text, options).project.items);
const sketch = (text, options?) =>
  cuesIn(text, options)
    .map(
      ({ time, duration, label }) =>
        `${time / 1e6}${duration ? `+${duration / 1e6}` : ''} ${label}`,
    )
    .join(', ');
const AT_25 = { frameRate: 25 };

function refusalOf(text, options?) {
  try {
    read(text, options);
  } catch (error) {
    return error;
  }
  throw new Error('It was read.');
}

describe('a cue sheet', () => {
  test('finds its times under an unknown header when their thousands are grouped', () => {
    expect(sketch('Wann;Was\n62,5;a\n1.062,5;b')).toBe('62.5 a, 1062.5 b');
    expect(sketch('Wann;Was\n62.5;a\n1,062.5;b')).toBe('62.5 a, 1062.5 b');
  });

  test.each([' ', '\u00a0', '\u202f'])('reads thousands that are parted by %j', (space) => {
    expect(sketch(`Temps;Nom\n62,5;a\n1${space}062,5;b`)).toBe('62.5 a, 1062.5 b');
  });

  test.each(['Dauer;Zeit;Bezeichnung', 'Durée;Début;Nom', 'Duración;Inicio;Nombre'])(
    'knows the headers %s',
    (header) => expect(sketch(`${header}\n1;5;a\n2;9;b`)).toBe('5+1 a, 9+2 b'),
  );

  test.each([
    'Time,Label\n1.5,a\n62,b',
    'Act 1, final\n\nSTART_TIME;Cue Name\r\n1,5;a\r\n;\r\nstart_time;cue name\r\n1:02;b',
    'sep=~\nTime~Label\n1.5~a\n62~b',
    'time | label\n1.5 | a\n62 | b',
    'Label, Time\n "a", "1,5"\nb, 62',
    'Time in ms,Label\n1500,a\n62000,b',
    'Time,Label\n1500 ms,a\n62s,b',
    'Nr.;Zeit;Art;Titel\n1;0:01,5;x;a\n2;1:02;x;b',
    'Time,Label\n１．５,a\n６２,b',
    '1,1.5,a\n2,62,b',
    '1,5;a\n62,0;b',
    '1.500000\t1.500000\ta\n\\\t100.0\t200.0\n62.000000\t62.000000\tb',
    'Name\tStart\tDuration\tTime Format\na\t72000\t0\t48000 Hz\nb\t2976000\t0\t48000 Hz',
    'Timecode,Label,FPS\n00:00:01:12,a,24\n00:01:02:00,b,24',
  ])('reads %j', (text) => expect(sketch(text)).toBe('1.5 a, 62 b'));

  test.each([
    [
      'REAPER',
      '#,Name,Start,End,Length\nR1,a,2.1.00,3.1.50,1.0.50\nM1,b,1.2.00,,',
      { tempo: 120 },
      '2+2.25 a, 0.5 b',
    ],
    [
      'Audition',
      'Name\tStart\tDuration\tTime Format\n"Go" now\t1:00:00.5\t0:02.000\tdecimal',
      {},
      '3600.5+2 "Go" now',
    ],
    [
      'Premiere',
      'Marker Name\tDescription\tIn\tOut\t\n\ta\t00;01;00;02\t00;01;00;02\t',
      { frameRate: 29.97 },
      '60.06 a',
    ],
    [
      'Premiere in French',
      'Nom\tDescription\tEntrée\tSortie\tDurée\t\na\tx\t00:00:01:00\t00:00:03:00\t00:00:02:00\t',
      AT_25,
      '1+2 a',
    ],
    [
      'Premiere as text',
      'Asset Name  \t\t\tIn Point\t\t\tDescription\t\t\nFilm\t\t\t00:00:01:05\t\t\ta\t\t',
      AT_25,
      '1.2 a',
    ],
    [
      'Resolve',
      '#,Source In,Record In,Name,Notes\n1,00:00:09:00,01:00:02:00,clip,a',
      AT_25,
      '3602 a',
    ],
    ['a score', 'Bar,Beat,Label\n2,3,a', { tempo: 60, beatsPerBar: 3 }, '5 a'],
    ['a spreadsheet', 'Time,Label\n0.5,"a\nb"\n"1,200",c', {}, '0.5 a\nb, 1200 c'],
    ['a desk', '00;00;01;00,a\n00;00;02;00,b', { frameRate: '29.97df' }, '1.001 a, 2.002 b'],
  ])('from %s is read', (_, text, options, cues) => expect(sketch(text, options)).toBe(cues));

  test('asks for the frame rate, and offers the start that it then takes off', () => {
    const text = 'TC,Label\n10:00:01:00,a';
    expect(refusalOf(text)).toMatchObject({
      option: 'frameRate',
      findings: { likelyStart: '10:00:00:00', options: { columns: ['time', 'label'] } },
    });
    const options = { ...AT_25, startTimecode: '10:00:00:00' };
    expect(sketch(text, options)).toBe('1 a');
    expect(read(text, options).project.sequences[0].timeBase).toMatchObject(options);
  });

  test('without times becomes steps that hold, with their numbers as text', () => {
    const text = 'Number,Type,Name\n5.10,midi,a\n20,text,b';
    expect(cuesIn(text)[0]).toMatchObject({
      data: '{"Number":"5.10","Type":"midi"}',
      actions: [{ type: 'pause' }],
    });
    expect(read(text).warnings).toEqual([expect.stringContaining('hold for GO')]);
    expect(sketch(text, { columns: ['time', 'label', 'ignored'] })).toBe('5.1 midi, 20 text');
  });

  test('names every line that it leaves out', () => {
    expect(read('Time,Label\n1,"a\nb"\nsoon,c\n\n1:75,d\n,e').warnings).toEqual([
      expect.stringMatching(/^cues.csv:4: "soon" is not a time.*1 other line: 6\.$/),
      expect.stringMatching(/^cues.csv:7: "e" has no time/),
    ]);
  });

  test.each([
    ['Start,Name\n2.1.00,a', {}, '--bpm'],
    ['Start,Name\n2.5.00,a', { tempo: 90 }, ':2: there is no 2.5.00 with 4 beats'],
    ['In,Name\n00:00:00:40,a', AT_25, ':2: there is no timecode 00:00:00:40 at 25'],
    ['Time,Label\n1,5,a', {}, ':2: has more cells than the header'],
    ['Time,Label\n1,a\n2,"b\n3,c', {}, ':3: a quotation mark is not closed'],
    [
      'Our sheets have these: Number, Type, Name\nSend them in.\nOr else, say why.\nThanks.',
      {},
      'does not look like a cue sheet',
    ],
    ['Time,Label\n', {}, 'no cues'],
    [
      'Dear all,\nWe open at 8, sharp.\nThanks, and good luck.',
      {},
      'does not look like a cue sheet',
    ],
    ['name,age,city\nx,40,Rome\ny,31,Oslo\nz,22,Lima', {}, 'does not look like a cue sheet'],
  ])('%j is refused', (text, options, message) => {
    expect(refusalOf(text, options).message).toContain(message);
  });

  test('is read or refused, whatever it holds', () => {
    const piece = fc.constantFrom(
      ...',,,;\t\n\n\n"|\\-',
      'Time',
      'End',
      'Bar',
      'Name',
      '1',
      '2.5',
      '1:00',
      '00:00:01:00',
      '1.1.00',
      '9e99',
    );
    checkLaw(
      fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
        let cues = [];
        try {
          cues = cuesIn(pieces.join(''), { ...AT_25, tempo: 120 });
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
        }
        for (const { time, duration } of cues) {
          expect([time, duration].every((n) => Number.isSafeInteger(n) && n >= 0)).toBe(true);
        }
      }),
      1000,
    );
  });

  test.each([
    [
      'windows-1251',
      'c4eee1f0fbe920e2e5f7e5f02c20e4e0ecfb20e820e3eef1efeee4e0',
      'Добрый вечер, дамы и господа',
    ],
    ['shift_jis', '82b182f182ce82f182cd814182dd82c882b382f1', 'こんばんは、みなさん'],
    ['windows-1252', '44e962757420e0206c27e974e9', "Début à l'été"],
  ])('in %s is detected', (encoding, hex, label) => {
    const bytes = Buffer.concat([Buffer.from('Time;Label\n1;'), Buffer.from(hex, 'hex')]);
    expect(sketch(bytes)).toBe(`1 ${label}`);
    expect(read(bytes).warnings).toEqual([expect.stringContaining(encoding)]);
  });
});

describe.each(['csv', 'tsv', 'txt'])('an export to .%s', (extension) => {
  const write = (items) => {
    const index = open(withCues(items));
    const format = typeOfFile(`a.${extension}`, EXPORT_FORMATS);
    return format.write(index, index.project.sequences[0], index.project).contents;
  };

  test('keeps times and labels when imported', () => {
    const breaks = extension === 'txt' ? [] : ['\n', '\t'];
    const unit = fc.constantFrom(...'\'"=+-@,;|\\ é1{}', 'Time', 'sep=', ...breaks);
    const label = fc.string({ unit }).map((text) => text.trim());
    const time = fc.nat({ max: 2e9 }).map((micros) => micros / 1e6);
    const data = fc.constantFrom(undefined, -1, '20', { a: [1] });
    checkLaw(
      fc.property(
        fc.array(fc.record({ time, duration: time, label, data }), { minLength: 1 }),
        (items) => {
          items.sort((a, b) => a.time - b.time);
          const kept = (cue) => [
            cue.time,
            cue.duration,
            cue.label,
            extension !== 'txt' && cue.data,
          ];
          expect(cuesIn(write(items)).map(kept)).toEqual(cuesIn(withCues(items)).map(kept));
        },
      ),
      100,
    );
  });

  test('holds no formula that a spreadsheet would run', () => {
    expect(write([{ time: 0, label: '=1+1' }])).toContain("'=1+1");
  });
});

describe('a closing row of totals', () => {
  test.each([
    'Label,Time\na,1\nb,2\nTotal,3',
    '#,Time,Label\n1,1,a\n2,2,b\nTOTAL:,3,',
    'Time,Label,Fade\n1,a,5\n2,b,5\n3,Total running time,10',
    'Label,Time,Notes\na,1,\nb,2,\nGrand total,0:03,2 cues',
    'Titel;Zeit\na;1\nb;2\nSumme;3,0',
    'a,1\nb,2.0\nTotal,3',
  ])('is left out of %j, with a warning', (text) => {
    expect(sketch(text)).toBe('1 a, 2 b');
    expect(read(text).warnings.join()).toMatch(/cues\.csv:\d: ".*" is taken for a total/);
  });

  test('is left out of a list of steps, along with a subtotal above it', () => {
    const text = 'Cue,Label,Fade\n1,a,5\n2,b,5\n,Subtotal,10\n,Total,10';
    expect(sketch(text)).toBe('0 a, 1 b');
  });

  test.each([
    ['Time,Label\n1,a\n2,Total blackout', '1 a, 2 Total blackout'],
    ['Time,Label\n1,Total\n2,b', '1 Total, 2 b'],
    ['Time,Label\n1,Total', '1 Total'],
    ['#,Time,Label\n1,1,a\n2,2,Total', '1 a, 2 Total'],
    ['Time,Label,Track\n1,a,Video\n2,Total,Video', '1 a, 2 Total'],
    ['1.0\t1.0\ta\n2.0\t2.0\tTotal', '1 a, 2 Total'],
    ['Time (s),Duration (s),Label,Track,Data\n1,0,a,1,\n2,0,Total,1,', '1 a, 2 Total'],
  ])('is not seen in %j', (text, cues) => expect(sketch(text)).toBe(cues));
});

test('data whose number would be rounded is kept as text', () => {
  const [cue] = cuesIn('Time (s),Duration (s),Label,Track,Data\n1,0,a,A,[9007199254740993]');
  expect(cue.data).toBe('{"Data":"[9007199254740993]"}');
});
