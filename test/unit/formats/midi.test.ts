import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ensureCommands } from '../../../build/setup/systemPackages.js';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { writeMidi } from '../../../shared/formats/midi/writeMidi';
import { readProject } from '../../../shared/formats/readProject';
import { writeProject } from '../../../shared/formats/writeProject';
import { Refusal } from '../../../shared/model/Refusal';
import { checkLaw } from '../support/laws';
import { itemsOf, songs } from '../support/songs';
import { cues, indexOf, plays, ramp } from '../support/sequenceFiles';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const sized = (tag, body, length = body.length) =>
  Buffer.concat([Buffer.from(tag), hex(length.toString(16).padStart(8, '0')), body]);
const END = '00 ff2f00';
const track = (events, length?) => sized('MTrk', hex(events + END), length);
/** By default a beat has 100 (0x64) ticks, and lasts half a second. */
const file = (chunks, { format = 1, count = chunks.length, division = '0064' } = {}) =>
  Buffer.concat([sized('MThd', hex(`000${format} 000${count} ${division}`)), ...chunks]);
const text = (meta, words, encoding: BufferEncoding = 'utf8') => {
  const bytes = Buffer.from(words, encoding);
  return `ff${meta}${bytes.length.toString(16).padStart(2, '0')}${bytes.toString('hex')}`;
};
const BEAT = '00 903c40 64 803c00';

function read(bytes, options = {}) {
  const { project, warnings } = readProject(bytes, 'song.mid', options);
  const index = new ProjectIndex(project);
  const [sequence] = project.sequences;
  return {
    index,
    sequence,
    warnings: warnings.join('\n'),
    notes: itemsOf(index, 'notes').map((note) => [note.time / 1000, note.duration / 1000]),
    labels: itemsOf(index, 'cues').map(({ label }) => label),
  };
}

const written = (index) => writeMidi(index, index.project.sequences[0]);

describe('reading MIDI', () => {
  // prettier-ignore
  test.each([
    ['a tempo in one track times the others', file([track('64 ff5103 0f4240'), track(BEAT + BEAT)]), [[0, 500], [500, 1000]]],
    ['format 2 plays in turn, each track at its own tempo', file([track('00 ff5103 0f4240' + BEAT), track(BEAT)], { format: 2 }), [[0, 1000], [1000, 500]]],
    ['SMPTE division ignores tempo', file([track('00 ff5103 0f4240' + BEAT)], { division: 'e728' }), [[0, 100]]],
    ['29 frames means 29.97', file([track('00 903c40 1e 3c00')], { division: 'e301' }), [[0, 1001]]],
    ['running status outlasts a meta event', file([track('00 903c40 00 ff0100 64 3c00')]), [[0, 500]]],
    ['overlapping notes end in turn', file([track('00 903c40 32 3c40 32 3c00 32 3c00')]), [[0, 500], [250, 500]]],
    ['a note may have no length', file([track('00 903c40 00 3c00')]), [[0, 0]]],
    ['a doubled note-on does not lengthen later notes', file([track('00 903c40' + BEAT + '64 903c40 64 3c00')]), [[0, 500], [0, 500], [1000, 500]]],
  ])('%s', (_name, bytes, notes) => {
    expect(read(bytes).notes).toEqual(notes);
  });

  // prettier-ignore
  test.each([
    ['system exclusive', file([track('00 903c40 00 f00201f7 64 3c00')])],
    ['aftertouch', file([track('00 d040' + BEAT)])],
    ['not a track', file([sized('XFIH', Buffer.from('MTrk')), track(BEAT)], { count: 1 })],
    ['counts 3 tracks', file([track(BEAT)], { count: 3 })],
    ['not as long as it says', file([track('', 999), track(BEAT, 2)])],
    ['belong to no track', Buffer.concat([file([track(BEAT)]), hex('1a1a1a')])],
    ['cut short', file([track(BEAT + BEAT)]).subarray(0, -10)],
    ['never ended', file([track('00 903c40 64 ff0100')])],
    ['impossible tempo', file([track('00 ff5103 000000' + BEAT)])],
  ])('keeps the notes and warns: %s', (cause, bytes) => {
    const { notes, warnings } = read(bytes);
    expect(notes).toEqual([[0, 500]]);
    expect(warnings).toMatch(new RegExp(`song.mid: byte \\d+: .*${cause}`));
  });

  test('RMID is unwrapped', () => {
    const inner = file([track(BEAT)]);
    const head = Buffer.from(
      `RIFF\0\0\0\0RMIDDISP\x01\0\0\0x\0data${String.fromCharCode(inner.length)}\0\0\0`,
    );
    expect(read(Buffer.concat([head, inner, Buffer.from('LIST')]))).toMatchObject({
      notes: [[0, 500]],
      warnings: '',
    });
  });

  test('a thousand tempo changes add no rounding', () => {
    const { notes } = read(file([track('01 ff5103 07a121'.repeat(1000) + BEAT)]));
    expect(notes[0][0]).toBe(5000.01);
  });

  test.each([
    ['0603', { tempo: 60, beatsPerBar: 3 }],
    ['0703', { tempo: 120, beatsPerBar: 7 }],
  ])('the grid has the bars of time signature %s', (signature, timeBase) => {
    const bytes = file([track(`00 ff5103 0f4240 00 ff5804 ${signature} 1808`)]);
    expect(read(bytes).sequence.timeBase).toMatchObject(timeBase);
  });

  test('karaoke words are lyrics, and its headers are not', () => {
    const words = ['@KMIDI KARAOKE FILE', '@TTitle', '\\Hel', 'lo', '/you'];
    const bytes = file([track(words.map((word) => `10${text('01', word)}`).join(''))]);
    expect(read(bytes).labels).toEqual(['Hel', 'lo', 'you']);
  });

  test('text may be in UTF-8, in a legacy code page, or in one that is named', () => {
    const marker = (words, encoding?) => file([track(`00${text('06', words, encoding)}`)]);
    expect(read(marker('Café 歌')).labels).toEqual(['Café 歌']);
    expect(read(marker('Café crème', 'latin1')).labels).toEqual(['Café crème']);
    expect(read(marker('\x89\xcc', 'latin1'), { encoding: 'shift_jis' }).labels).toEqual(['歌']);
  });

  test('a code page that had to be guessed is named in a warning, and offered for change', () => {
    const song = file([track(`00${text('06', 'Café crème', 'latin1')}`)]);
    const { warnings, findings } = readProject(song, 'song.mid');
    expect(warnings).toEqual([
      'song.mid: byte 22: text that is not UTF-8 is read as windows-1252. If letters look wrong, name another with --encoding.',
    ]);
    expect(findings.options).toEqual({ encoding: 'windows-1252' });
    const named = readProject(song, 'song.mid', { encoding: 'macintosh' });
    expect(named).toMatchObject({ warnings: [], findings: { options: { encoding: 'macintosh' } } });
  });

  test.each([
    ['\xc3\xa9\xc3\xa9\xc3\xa9\x80', 'Ã©Ã©Ã©€'],
    ['\xff\xfeabc', 'ÿþabc'],
  ])('text that only starts like Unicode is read as Windows-1252: %s', (bytes, label) => {
    const { labels, warnings } = read(file([track(`00${text('06', bytes, 'latin1')}`)]));
    expect(labels).toEqual([label]);
    expect(warnings).toContain('windows-1252');
  });

  const band = file([
    track(`00${text('03', 'Lead')} 00 b00001 00 c005 ${BEAT} 00 b0407f 00 e00060`),
    track(`00${text('03', 'Lead')} 00 992440 64 2400`),
  ]);

  test('tracks have names of their own, and all go to one output', () => {
    const { sequence, index } = read(band);
    expect(sequence.tracks).toMatchObject([
      { name: 'Lead set-up' },
      { name: 'Lead', output: 'midi', channel: 1, synth: true },
      { name: 'Lead (track 2)', output: 'midi', channel: 10, synth: false },
      { name: 'Lead:sustain', targets: [{ output: 'midi', channel: 1, controller: 64 }] },
      { name: 'Lead:pitch bend ch1' },
    ]);
    expect(index.project.outputs).toMatchObject([{ id: 'midi', protocol: 'midi', port: '' }]);
    expect(itemsOf(index, 'curve').map(({ value }) => value)).toEqual([0, 0, 127, 4096]);
    expect(itemsOf(index, 'cues')[0].actions).toMatchObject([
      { message: 'control', number: 0, value: 1 },
      { message: 'program', number: 5 },
    ]);
  });

  test('programs, controllers and pitch bend survive an export', () => {
    const { index } = read(band);
    const again = read(written(index).contents).index;
    for (const kind of ['cues', 'curve', 'notes'])
      expect(itemsOf(again, kind)).toEqual(itemsOf(index, kind));
  });

  test('a damaged file is refused, or gives a project that can be saved and opened', () => {
    const damage = fc.array(fc.tuple(fc.nat(band.length - 1), fc.nat(255)), { maxLength: 6 });
    checkLaw(
      fc.property(damage, fc.nat(20), (changes, cut) => {
        const bytes = Buffer.from(band);
        for (const [at, value] of changes) bytes[at] = value;
        let index;
        try {
          ({ index } = read(bytes.subarray(0, band.length - cut)));
        } catch (error) {
          return void expect(error).toBeInstanceOf(Refusal);
        }
        expect(read(Buffer.from(writeProject(index))).warnings).toBe('');
      }),
      120,
    );
  });
});

describe('writing MIDI', () => {
  test('export then import keeps labels and pitches, and times within a millisecond', () => {
    checkLaw(
      fc.property(songs, fc.integer({ min: 1, max: 1000 }), (tracks, tempo) => {
        const index = indexOf({ tracks, timeBase: { tempo } });
        const again = read(written(index).contents).index;
        for (const kind of ['cues', 'notes']) {
          const [before, after] = [itemsOf(index, kind), itemsOf(again, kind)];
          expect(after.length).toBe(before.length);
          before.forEach(({ time, duration, ...rest }, at) => {
            expect(after[at]).toMatchObject(rest);
            expect(Math.abs(after[at].time - time)).toBeLessThan(1000);
            expect(Math.abs(after[at].time + after[at].duration - time - duration)).toBeLessThan(
              1000,
            );
          });
        }
      }),
    );
  });

  const piano = {
    kind: 'notes',
    name: 'Piano',
    channel: 3,
    items: [{ time: 0, duration: 0.5, pitch: 60 }],
  };

  test('loops and nested sequences are written out', () => {
    const pulse = { duration: 1, loops: -1, tracks: [piano] };
    const index = indexOf({ loops: 2, tracks: [cues(plays('pulse', 1, 2))], sequences: { pulse } });
    expect(read(written(index).contents).notes.map(([time]) => time)).toEqual([
      1000, 2000, 4000, 5000,
    ]);
  });

  test('what is lost is named', () => {
    const inner = { ...piano, items: [...piano.items, { time: 0.1, duration: 0.1, pitch: 60 }] };
    const index = indexOf({ loops: -1, tracks: [ramp('level', 0, 1, 1), inner] });
    expect(written(index).warnings.join()).toMatch(/endless.*“level”.*“Piano” has a note inside/);
  });

  test.runIf(process.platform === 'linux')('midicsv reads it', { timeout: 120_000 }, () => {
    ensureCommands({ midicsv: 'midicsv' });
    const targets = [{ type: 'midi', output: 'synth', channel: 3, controller: 7 }];
    const actions = [{ type: 'midi', output: 'synth', message: 'note', number: 40 }];
    const index = indexOf({
      outputs: [{ id: 'synth', protocol: 'midi' }],
      tracks: [piano, ramp('level', 0, 1, 4, { targets }), cues({ time: 1, label: 'Go', actions })],
    });
    const lines = execFileSync('midicsv', { input: written(index).contents })
      .toString()
      .split('\n');
    expect(lines).toEqual(
      expect.arrayContaining([
        '0, 0, Header, 1, 3, 9600',
        '1, 19200, Marker_t, "Go"',
        '2, 21120, Note_off_c, 0, 40, 0',
        '3, 0, Note_on_c, 2, 60, 96',
        '3, 9600, Note_off_c, 2, 60, 0',
        '0, 0, End_of_file',
      ]),
    );
    const levels = lines
      .filter((line) => line.includes('Control_c'))
      .map((line) => Number(line.split(', ')[5]));
    expect(levels).toEqual([...Array(128).keys()]);
  });
});
