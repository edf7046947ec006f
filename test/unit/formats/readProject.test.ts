import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readProject } from '../../../shared/formats/readProject';
import { Refusal } from '../../../shared/model/Refusal';
import { TRACK_COLOURS } from '../../../shared/model/trackColours';
import { cuesOf, open, projectJson, read, SEEDED, sequenceJson, withCues } from './files';

const HEADER = '{"format": "cuelane-sequence", "version": 1';

function refusalOf(content, options?) {
  try {
    read(content, options);
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
    return error.message;
  }
  return 'accepted';
}

describe('what a file leaves out', () => {
  test('cues at one time keep the order of the file', () => {
    const items = [9, 1, 5].map((id) => ({ id, time: 1 }));
    expect(cuesOf(open(withCues(items))).map(({ id }) => id)).toEqual(['9', '1', '5']);
  });

  test('made ids, and those of later edits, avoid the ids that are given', () => {
    const ids = [undefined, 2, '40', undefined, 'go', '9007199254740993'];
    const index = open(withCues(ids.map((id) => ({ id, time: 0 }))));
    expect(cuesOf(index).map(({ id }) => id)).toEqual(['41', '2', '40', '42', 'go', ids[5]]);
    expect(index.project.nextKey).toBe(43);
  });

  test('a track without a colour takes one that no other has', () => {
    const tracks = [
      { kind: 'cues' },
      { kind: 'cues', colour: TRACK_COLOURS.Amber },
      { kind: 'cues' },
    ];
    const [sequence] = read(projectJson([{ tracks }])).project.sequences;
    const { Violet, Amber, Green } = TRACK_COLOURS;
    expect(sequence.tracks.map(({ colour }) => colour)).toEqual([Violet, Amber, Green]);
  });

  test('the editor’s state in sequence JSON is ignored, with a warning', () => {
    const tracks = [{ kind: 'cues', solo: true, locked: true, colour: '#123456', height: 80 }];
    const part = { tracks, loopRange: { from: 0, to: 1 } };
    const { project, warnings } = read(sequenceJson({ ...part, sequences: { b: part } }));
    const plain = { tracks: [{ kind: 'cues' }] };
    expect(project).toEqual(read(sequenceJson({ ...plain, sequences: { b: plain } })).project);
    expect(warnings).toEqual([
      'show.json:13:16: loopRange is the editor’s state, which only a project holds, and is ignored. The same goes for 9 other places.',
    ]);
  });

  test('other sequences are read by id, whatever the id is', () => {
    const text = `${HEADER}, "sequences": {"__proto__": {"name": "P"}, "main": {"name": "M"}}}`;
    expect(read(text).project.sequences.map(({ id, name }) => [id, name])).toEqual([
      ['main-2', ''],
      ['__proto__', 'P'],
      ['main', 'M'],
    ]);
  });
});

describe('unknown fields', () => {
  test('a slip is reported once, with the field that was meant', () => {
    const items = Array.from({ length: 1200 }, () => ({ time: 0, lable: 'x' }));
    expect(
      read(withCues(items, {}, { $schema: 'x', timeBase: { framerate: 25 } })).warnings,
    ).toEqual([
      'show.json:4814:18: timeBase.framerate is not a known field and is ignored. Did you mean "frameRate"?',
      'show.json:11:20: tracks[0].items[0].lable is not a known field and is ignored, here and in 1,199 other places. Did you mean "label"?',
    ]);
  });

  test('many different ones are summarised', () => {
    const { warnings } = read(
      withCues(Array.from({ length: 50 }, (_, n) => ({ time: 0, [`x${n}`]: 1 }))),
    );
    expect(warnings).toHaveLength(11);
    expect(warnings[10]).toBe('show.json: Also ignored: 40 more unknown fields.');
  });

  test('one called __proto__ is ignored like any other', () => {
    const { project, warnings } = read(`${HEADER}, "__proto__": {"loops": 5}}`);
    expect(project.sequences[0].loops).toBe(1);
    expect(warnings).toEqual(['show.json:1:59: __proto__ is not a known field and is ignored.']);
  });
});

describe('text', () => {
  const label = 'Café “€” 日本';
  const text = withCues([{ time: 0, label }]);
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16 LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16 BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE', utf16(text)],
    ['UTF-16 BE', utf16(text).swap16()],
  ])('%s reads as plain UTF-8 does', (_, content) => {
    expect(cuesOf(open(content))[0].label).toBe(label);
  });

  test.each(['\r\n', '\r'])('lines that end in %j are counted', (end) => {
    expect(refusalOf(withCues([{ time: -1 }]).replaceAll('\n', end))).toContain('show.json:10:19:');
  });

  test('a legacy code page is read with a warning, and without one once it is named', () => {
    const bytes = Buffer.from(withCues([{ time: 0, label: 'Caf\xe9 \x93\x80\x94' }]), 'latin1');
    const assumed = read(bytes);
    expect(assumed.warnings[0]).toMatch(/^show.json:11: line 11 .*windows-1252.*--encoding/);
    expect(assumed.findings.options).toEqual({ encoding: 'windows-1252' });
    expect(assumed.project.items[0][0][2].label).toBe('Café “€”');
    expect(read(bytes, { encoding: 'windows-1252' }).warnings).toEqual([]);
    const { items } = read(bytes, { encoding: 'windows-1252' }).project;
    expect(items[0][0][2].label).toBe('Café “€”');
    expect(refusalOf(bytes, { encoding: 'klingon' })).toContain('There is no encoding "klingon"');
  });
});

describe('a bad file', () => {
  const twice = (cue) => [cue, cue];

  test.each(
    [
      [withCues([{ time: -1 }]), 'show.json:10:19: tracks[0].items[0].time must not be negative'],
      [withCues([{ time: '1' }]), ':10:19: tracks[0].items[0].time must be a number, not "1"'],
      [withCues([{ time: 1e9 }]), 'time must not be more than 10,000 hours'],
      [
        withCues([{ tiem: 1 }]),
        ':9:9: tracks[0].items[0].time is missing (is "tiem" a slip for it?)',
      ],
      [withCues([null]), ':9:9: tracks[0].items[0] must be an object, not null'],
      [withCues({}), ':8:16: tracks[0].items must be a list, not an object'],
      [withCues([], { kind: 'lights' }), ':7:15: tracks[0].kind must be "cues"'],
      [withCues(twice({ id: 'a', time: 0 })), ':14:17: tracks[0].items[1].id repeats "a"'],
      [
        withCues(twice({ time: 1 }), { exclusive: true }),
        ':14:19: tracks[0].items[1].time is taken',
      ],
      [sequenceJson({ loops: 0 }), ':4:12: loops must be at least 1, or -1 for endless'],
      [sequenceJson({ version: 2, tracks: 7 }), ':3:14: version is 2: the file is from a newer'],
      [sequenceJson({ version: '1' }), 'version must be 1, not "1"'],
      [sequenceJson({ version: undefined }), ':1:1: version is missing'],
      [sequenceJson({ id: 'a', sequences: { a: {} } }), ':6:10: sequences.a repeats "a"'],
      [sequenceJson({ sequences: { a: { id: 'b' } } }), 'sequences.a.id must be "a"'],
      [projectJson(twice({ id: 'a' })), ':9:13: sequences[1].id repeats "a"'],
      [projectJson([]), 'sequences must not be empty'],
      [`${HEADER},\n"sequences": {"a": {},\n"a": {}}}`, ':3:1: sequences.a is given twice'],
      [`${HEADER},\n}`, ':1:44: not valid JSON: a comma must not follow the last entry'],
      [
        `${HEADER}\n"name": ""}`,
        ':2:1: not valid JSON: a comma or a closing bracket must come here',
      ],
      [
        `${HEADER},\n"name": “A”}`,
        ':2:9: not valid JSON: this is not a number, true, false, null, or text in straight double quotes',
      ],
      [`// Act 1\n${HEADER}}`, ':1:1: not valid JSON: comments are not allowed'],
      [`${HEADER}}\n}`, ':2:1: not valid JSON: there is more after the last }'],
      [`${HEADER},\n"loops": NaN}`, ':2:10: not valid JSON: this is not a number'],
      [`Act 1\n${HEADER}}`, 'show.json:1:1: not valid JSON: nothing may come before the first {'],
      [
        'Act 1\n{"a": ["0 cut to 1"]}',
        ':1:1: not valid JSON: nothing may come before the first {, on line 2',
      ],
      ['{\n"Format": "cuelane-sequence"}', 'Format must be written "format"'],
      [' \n', 'show.json: is empty.'],
      [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]), 'show.json: holds binary data'],
      [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'show.json: is UTF-32 text'],
      [Buffer.from('{"name": "ééé').subarray(0, -1), 'ends inside a character'],
      [
        'Dear all,',
        'show.json: is not a Cuelane project or sequence, or a file that it can import.',
      ],
      ['{"name": "x"}', 'Its "format" must be "cuelane-project" or "cuelane-sequence".'],
      [`${HEADER}, "x": ${'['.repeat(1e5)}`, 'nested more than 500 deep'],
      [`${HEADER}, "x": ${'['.repeat(1e5)}${']'.repeat(1e5)}}`, 'nested more than 500 deep'],
      [`${HEADER}, "x": ${'[},'.repeat(1e5)}`, 'not valid JSON'],
    ].map(([content, message]) => ({ content, message })),
  )('is told: $message', ({ content, message }) => {
    expect(refusalOf(content)).toContain(message);
  });

  test.each([
    ['Cues.XLSX', 'PK\x03\x04\x14\0\x06\0', 'Save the spreadsheet as CSV'],
    ['cues.pdf', '%PDF-1.4', 'Copy its cues into a spreadsheet'],
    ['song.m4a', '\0\0\0\x1cftypM4A ', 'Convert the sound to WAV'],
    ['film.mov', '\0\0\0\x14ftypqt  ', 'does not play video'],
    ['bell.wav', 'RIFF\x24\x08\0\0WAVE', 'Add sounds and images as assets'],
  ])('named %s is told what to do instead', (name, content, advice) => {
    expect(() => readProject(Buffer.from(content), name)).toThrow(advice);
  });

  const valid = withCues([{ id: 1, time: 1.5, label: 'a "b"', data: [true, null] }]);

  test('cut short at any point is said to be', () => {
    for (let length = 1; length < valid.length; length++) {
      expect(refusalOf(valid.slice(0, length))).toContain('ends too soon');
    }
  });

  test('damaged at random is read or refused by name', () => {
    const damage = fc.array(fc.tuple(fc.nat(valid.length - 1), fc.nat(255)), { maxLength: 3 });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = Buffer.from(valid);
        for (const [at, byte] of changes) bytes[at] = byte;
        expect(refusalOf(bytes)).toMatch(/^(accepted|show\.json:)/);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});

test('reading a large file tells what share of its items is done, over all its sequences', () => {
  const tracks = [{ name: 'Cues', kind: 'cues', items: Array(25_000).fill({ time: 0 }) }];
  const file = { format: 'cuelane-sequence', version: 1, tracks, sequences: { inner: { tracks } } };
  const shares = [];
  readProject(Buffer.from(JSON.stringify(file)), 'large.json', {}, (share) => shares.push(share));
  expect(shares).toEqual([0.4, 0.8]);
});

test.each([
  [`\`\`\`json\n${sequenceJson()}\n\`\`\`\n`, 'show.json: is wrapped in Markdown.'],
  ['{"type": "Features", "features": []}', 'show.json:1:10: type must be a GeoJSON type'],
])('a file that only just misses its format is told why: %j', (content, message) => {
  expect(refusalOf(content)).toContain(message);
});
