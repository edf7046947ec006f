import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { projectRoot } from '../../../build/paths.js';
import { version } from '../../../package.json';
import { cue, jump, menu, of, pause, wait } from '../flow/conduct';
import { sequenceJson, withCues } from '../formats/files';
import { cues, plays, ramp } from '../support/sequenceFiles';

const isWindows = process.platform === 'win32';
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
const bin = path.join(cwd, 'dist/cli/cuelane.cjs');
const contentOf = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
const argsOf = (line) => [bin, ...line.split(' ')];
const run = (line, input = '') =>
  spawnSync(process.execPath, argsOf(line), { cwd, input, encoding: 'utf8' });
const start = (line) => spawn(process.execPath, argsOf(line), { cwd });
const linesOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const traceOf = (text) =>
  linesOf(text)
    .map(({ at, type, label = '' }) => `${at} ${type} ${label}`.trim())
    .join(', ');

const FILES = {
  'marks.csv': 'A,B\n01:01:00;02,Go\n',
  'seconds.csv': 'Time,Label\n1,Go\n',
  'show.json': withCues(
    [
      { time: 0, label: 'go', data: { n: 1 } },
      { time: 1, duration: 1, label: 'fade' },
    ],
    { chase: true },
    { name: 'Show', endEvents: [{ label: 'out' }], sequences: { b: { name: 'Encore' } } },
  ),
  'long.json': withCues([{ time: 0, duration: 3600, label: 'hold' }], {}, { loops: -1 }),
  'big.json': withCues(Array.from({ length: 2000 }, (_, time) => ({ time }))),
  'nest.json': sequenceJson({
    loops: 2,
    tracks: [ramp('a', 0, 4, 2), cues(plays('inner', 1, 1))],
    sequences: { inner: { tracks: [ramp('b', 0, 10, 1)], endEvents: [{}] } },
  }),
  'lesson.json': sequenceJson({
    ...of(cue('W', 1, wait('door', 5)), cue('M', 2, menu('quiz'))),
    sequences: { quiz: of(cue('Q', 1, { type: 'question', answer: { text: 'yes' } })) },
  }),
  'pause.json': sequenceJson(of(cue('P', 0, pause))),
  'round.json': sequenceJson(of(cue('J', 1, jump({})))),
  'spin.json': sequenceJson(of(cue('J', 0, jump({})))),
  'bad.json': withCues([{ time: -1 }]),
  'slip.json': sequenceJson({ nmae: 'x' }),
  'latin.json': Buffer.from(sequenceJson({ name: 'Café' }), 'latin1'),
};

beforeAll(() => {
  const env = { ...process.env, CUELANE_OUT: path.join(cwd, 'dist') };
  execFileSync(process.execPath, ['build/scripts/build.js', 'cli'], { cwd: projectRoot, env });
  for (const [name, content] of Object.entries(FILES))
    fs.writeFileSync(path.join(cwd, name), content);
}, 120_000);
afterAll(() => fs.rmSync(cwd, { recursive: true }));

test('--version and --help answer', () => {
  expect(run('--version').stdout.trim()).toBe(version);
  expect(run('--help').stdout).toMatch(/export[^]*play[^]*check/);
});

test('the flags are these, which every later release must keep', () => {
  const flagsOf = (line) =>
    [...run(line).stdout.matchAll(/^ {2}(-.*?)(?: {2}|$)/gm)]
      .map(([, flag]) => flag)
      .filter((flag) => flag !== '-h, --help');
  const common = [
    '--sequence <NAME>',
    '--encoding <NAME>',
    '--fps <N>',
    '--bpm <N>',
    '--beats-per-bar <N>',
    '--start <TIMECODE>',
    '--columns <ROLES>',
  ];
  expect(run('check -h').stdout).toContain('-h, --help');
  expect(flagsOf('--help')).toEqual(['-V, --version']);
  expect(flagsOf('check --help')).toEqual(common);
  expect(flagsOf('export --help')).toEqual(['-o, --output <OUT>', ...common]);
  expect(flagsOf('sample --help')).toEqual(['--at <TIMES>', ...common]);
  expect(flagsOf('play --help')).toEqual([
    '--from <TIME>',
    '--to <TIME>',
    '--rate <R>',
    '--loops <N>',
    '--fast',
    '--allow-network',
    '--remote <PORT>',
    ...common,
  ]);
});

test('a cue sheet’s flag on another kind of file is a warning', () => {
  expect(run('check show.json --fps 25 --encoding utf-8')).toMatchObject({
    status: 0,
    stderr: 'warning: show.json: is not a cue sheet, so --fps makes no difference.\n',
  });
});

test('check counts what a file holds, and warns on standard error', () => {
  expect(run('check slip.json')).toMatchObject({
    status: 0,
    stdout: 'slip.json: is valid, with 1 sequence, 0 tracks, 0 items.\n',
    stderr: expect.stringMatching(/^warning: slip.json:4:11: nmae .* "name"\?\n$/),
  });
});

test.each([
  ['check bad.json', 'bad.json:10:19: tracks[0].items[0].time must not be negative'],
  ['check gone.json', 'gone.json: cannot be read: there is no such file.'],
  ['check latin.json --encoding utf-8', 'is not valid UTF-8'],
  ['check marks.csv', '--fps 29.97df'],
  ['check marks.csv --fps 25df', 'It must be a number from 1 to 240, 29.97df or 59.94df.'],
  ['check marks.csv --columns time,lable', 'made of time, end'],
  ['check show.json bad.json', 'too many arguments'],
  ['check .', '.: cannot be read: it is a folder.'],
  ['check seconds.csv --start soon', 'the start "soon" is not a timecode.'],
  ['check seconds.csv --start 01:00:00:00', 'is to start at "01:00:00:00", but does not give the'],
  ['export show.json show.mid', 'cuelane export FILE [-o OUT]'],
  ['--fast play show.json', 'Options go after their command'],
  ['exprot show.json', 'Did you mean "export"?'],
  ['paly', 'Did you mean "play"?'],
  ['show.json check', 'A command goes first'],
  ['export show.json -o show.doc', 'must end in .json, .storyline.json, '],
  ['export show.json -o a.cuelane --sequence b', 'holds every sequence'],
  ['export show.json --sequence Act', '"Show" (id "main")\n  "Encore" (id "b")'],
  ['play long.json --fast', 'Add --to or --loops'],
  ['play show.json --from 2.1', 'past the end, which is at 2 s'],
  ['play show.json --from -1', 'before the start'],
  ['play show.json --from 1 --to 1', 'must be later'],
  ['play show.json --to soon', 'is not a time'],
  ['play show.json --rate 0', 'from 0.05 to 16'],
  ['play show.json --loops 0', '-1 for endless'],
])('"%s" is refused without a stack trace', (line, message) => {
  const { status, stdout, stderr } = run(line);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe('export', () => {
  test('writes the format that the extension names', () => {
    run('export show.json -o copy.cuelane');
    run('export copy.cuelane -o copy.JSON');
    expect(JSON.parse(contentOf('copy.cuelane')).sequences).toHaveLength(2);
    expect(contentOf('copy.JSON')).toBe(run('export show.json').stdout);
  });

  test.each([
    ['show.json --sequence Encore', 'Encore'],
    ['show.json --sequence b', 'Encore'],
    ['latin.json --encoding windows-1252', 'Café'],
  ])('%s prints the sequence %s', (line, name) => {
    expect(JSON.parse(run(`export ${line}`).stdout).name).toBe(name);
  });

  test('reads a cue sheet by its flags, and writes it as labels', () => {
    run('export marks.csv --fps 29.97DF --start 01:00:00:00 --columns time,label -o marks.txt');
    expect(contentOf('marks.txt')).toBe('60.060000\t60.060000\tGo\n');
  });

  test.skipIf(isWindows)('leaves the old file whole when only part of the new one fits', () => {
    fs.writeFileSync(path.join(cwd, 'old.json'), 'old');
    const limited = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath];
    const { stderr } = spawnSync('sh', [...limited, ...argsOf('export big.json -o old.json')], {
      cwd,
    });
    expect(String(stderr)).toBe('old.json: cannot be written: it is too large for the disk.\n');
    expect(contentOf('old.json')).toBe('old');
    expect(fs.readdirSync(cwd).filter((name) => name.startsWith('old'))).toEqual(['old.json']);
  });
});

describe('play', () => {
  test('prints a line for each dispatch', () => {
    expect(linesOf(run('play show.json --fast --from 0.5').stdout)).toEqual([
      { at: 0, time: 0.5, type: 'cue', track: 'A', label: 'go', data: { n: 1 }, chased: true },
      { at: 0.5, time: 1, type: 'begin', track: 'A', label: 'fade' },
      { at: 1.5, time: 2, type: 'end', track: 'A', label: 'fade' },
      { at: 1.5, time: 2, type: 'endEvent', label: 'out' },
      { at: 1.5, time: 2, type: 'finish' },
    ]);
  });

  test.each([
    ['--to 1', '0 cue go'],
    ['--to 00:00:01:15 --rate 2', '0 cue go, 0.5 begin fade, 0.75 end fade'],
    ['--loops -1 --from 0:05.5 --to +1', '0 begin fade, 0.5 end fade, 0.5 cue go'],
    ['--loops 2 --from 3', '0 cue go, 0 begin fade, 1 end fade, 1 endEvent out, 1 finish'],
  ])('%s plays that stretch', (options, trace) => {
    expect(traceOf(run(`play show.json --fast ${options}`).stdout)).toBe(trace);
  });

  test('in real time gives the same lines, with how late each was', () => {
    const real = linesOf(run('play show.json --rate 16').stdout);
    expect(real.map(({ lateMs, ...line }) => line)).toEqual(
      linesOf(run('play show.json --rate 16 --fast').stdout),
    );
    for (const { lateMs } of real) expect(lateMs).toBeGreaterThanOrEqual(0);
  });

  test.each(['--fast --loops 999999999', '--rate 16 --loops -1'])(
    '%s stops quietly when its reader goes',
    async (options) => {
      const child = start(`play show.json ${options}`);
      const errors = child.stderr.toArray();
      await once(child.stdout, 'data');
      child.stdout.destroy();
      expect(await once(child, 'exit')).toEqual([0, null]);
      expect(await errors).toEqual([]);
    },
  );

  test.skipIf(isWindows).each([
    ['SIGINT', 130, '--rate 1'],
    ['SIGTERM', 143, '--fast --loops 999999999'],
  ])('%s ends open ranges first', async (signal, code, options) => {
    const child = start(`play long.json ${options}`);
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk)).once('data', () => child.kill(signal));
    expect(await once(child, 'close')).toEqual([code, null]);
    expect(
      linesOf(output)
        .map(({ type }) => type)
        .join(''),
    ).toMatch(/^(beginend)+$/);
  });
});

describe('curves and nesting', () => {
  test('sample prints a line for each time, counted over all passes', () => {
    expect(linesOf(run('sample nest.json --at 0.5,1.5,+2').stdout)).toEqual([
      { time: 0.5, values: { a: 1 } },
      { time: 1.5, values: { a: 3, b: 5 } },
      { time: 3.5, values: { a: 3, b: 5 } },
    ]);
  });

  test('play names the sequence of what is nested, and prints no values', () => {
    const lines = linesOf(run('play nest.json --fast --loops 1').stdout);
    expect(lines.map(({ type, sequence }) => [type, sequence].join(' ').trim())).toEqual([
      'begin',
      'endEvent inner',
      'end',
      'finish',
    ]);
  });

  test('export writes a storyboard, and warns of what is left out', () => {
    expect(run('export nest.json -o a.storyline.json').stderr).toContain('“Cues” is left out');
    expect(JSON.parse(contentOf('a.storyline.json'))).toEqual({
      a: ['0 cut to 0', '2 linear to 4'],
    });
  });
});

describe('play with holds', () => {
  test('--fast takes a line for each hold, and prints the choices and the answers', () => {
    const { stdout, stderr, status } = run(
      'play lesson.json --fast',
      '\nchoose 9\nchoose 1\nchoose 1\ngo\n',
    );
    expect(traceOf(stdout)).toBe(
      '1 cue W, 1 hold W, 6 release W, 7 cue M, 7 hold M, 7 release M, 7 jump M, 8 cue Q, 8 hold Q, ' +
        '8 answer Q, 8 release Q, 8 jump M, 8 hold M, 8 release M, 8 finish',
    );
    expect(linesOf(stdout)[8]).toMatchObject({ sequence: 'quiz', choices: ['yes'] });
    expect(linesOf(stdout)[9]).toMatchObject({ response: 'yes', right: true });
    expect(stderr).toBe(
      'warning: lesson.json: line 2 of the input: The menu has no destination 9.\n',
    );
    expect(status).toBe(0);
  });

  test('a line releases a hold in real time, and play ends though its input is still open', async () => {
    const child = start('play pause.json');
    await once(child.stdout, 'data');
    child.stdin.write('go\n');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test.each([
    ['pause.json', 'the input ended while “P” waits for “go”'],
    ['pause.json --fast', 'the input ended while “P” waits for “go”'],
    ['round.json --fast', '--fast needs --to'],
    ['spin.json', 'go round in no time: “J” → “J”'],
  ])('%s fails, and says why', (line, message) => {
    expect(run(`play ${line}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test('--to counts the time played, wherever jumps lead', () => {
    expect(traceOf(run('play round.json --fast --to 2.5').stdout)).toBe(
      '1 cue J, 1 jump J, 2 cue J, 2 jump J',
    );
  });
});
