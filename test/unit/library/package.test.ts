import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { projectRoot } from '../../../build/paths.js';
import { PROMISED } from './promised';
import { surfaceOf } from './surfaceOf';

/** A user's project, with nothing installed but the built package. */
const project = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
const installed = path.join(project, 'node_modules/cuelane');

const FIRST_PROGRAM = `
  import { Timeline, TimelinePlayer } from 'cuelane';
  const timeline = new Timeline<(log: string[]) => void>({ unit: 'seconds' });
  timeline.addEvent(1, (log) => log.push('one'));
  const player = new TimelinePlayer(timeline, { context: [] });
  player.addListener({ onPlaybackFinished: () => player.close() });
  player.play();`;

const MISTAKES = `
  import { SequencePlayer, Timeline, TimelinePlayer } from 'cuelane';
  new TimelinePlayer(new Timeline());
  // @ts-expect-error: these events need a context
  new TimelinePlayer(new Timeline<(log: string[]) => void>());
  // @ts-expect-error: the context is of the wrong type
  new TimelinePlayer(new Timeline<(log: string[]) => void>(), { context: 1 });
  // @ts-expect-error: a cue has no pitch
  new SequencePlayer('').on('cue', (cue) => cue.pitch);`;

function write(name, content) {
  fs.writeFileSync(path.join(project, name), content);
  return path.join(project, name);
}

/** Fails unless the program ends by itself. */
function run(code) {
  const file = write('program.js', ts.transpile(code, { target: 'es2022', module: 'esnext' }));
  return execFileSync(process.execPath, [file], {
    encoding: 'utf8',
    timeout: 20_000,
    env: {},
  }).trim();
}

beforeAll(() => {
  const env = { ...process.env, CUELANE_OUT: path.join(installed, 'dist') };
  execFileSync(process.execPath, ['build/scripts/build.js', 'library'], { cwd: projectRoot, env });
  fs.copyFileSync(path.join(projectRoot, 'package.json'), path.join(installed, 'package.json'));
  write('package.json', '{ "type": "module" }');
}, 120_000);
afterAll(() => fs.rmSync(project, { recursive: true }));

test('the exports are exactly those that will be kept', () => {
  expect(run(`import * as all from 'cuelane'; console.log(Object.keys(all).join(' '))`)).toBe(
    'FramePlayer ManualClock SequencePlayer Timeline TimelineMap TimelinePlayer',
  );
});

test('the declarations promise exactly these names and members, and hold nothing internal', () => {
  const folder = path.join(installed, 'dist/library');
  const { members, unnameable } = surfaceOf(path.join(folder, 'index.d.ts'));
  expect(members).toEqual(PROMISED);
  expect(unnameable).toEqual([]);
});

test('the classes have no members at run time but those that are promised', () => {
  const program = `import * as all from 'cuelane';
    const given = { TimelinePlayer: new all.Timeline(), SequencePlayer: { format: 'cuelane-sequence', version: 1, tracks: [] } };
    const own = (Class) => [...Object.getOwnPropertyNames(Class.prototype), ...Object.keys(new Class(given[Class.name]))];
    console.log(JSON.stringify(Object.entries(all).map(([name, Class]) => [name, own(Class)])));`;
  for (const [name, members] of JSON.parse(run(program))) {
    expect(['constructor', ...PROMISED[name].split(' ')]).toEqual(expect.arrayContaining(members));
  }
});

test('on the real clock, Node ends once its players are finished, paused or closed', () => {
  const program = `${FIRST_PROGRAM}
    timeline.addEvent(1, (log) => console.log(log.join()));
    const distant = new Timeline({ unit: 'days' });
    distant.addEvent(40, () => console.log('too soon'));
    for (const command of ['pause', 'close']) {
      const other = new TimelinePlayer(distant);
      other.play();
      setTimeout(() => other[command](), 20);
    }`;
  expect(run(program)).toBe('one');
});

test.each([
  { module: 'nodenext', moduleResolution: 'nodenext' },
  { module: 'esnext', moduleResolution: 'bundler' },
])('the types need no other package under $moduleResolution resolution', (resolution) => {
  const sources = [FIRST_PROGRAM, MISTAKES].map((code, at) => write(`${at}.ts`, code));
  const globals = write('globals.d.ts', 'declare const console: { log(...all: unknown[]): void };');
  const settings = { ...resolution, strict: true, target: 'es2022', lib: ['es2022'], types: [] };
  const { options } = ts.convertCompilerOptionsFromJson(settings, project);
  const program = ts.createProgram([...sources, globals], {
    ...options,
    skipDefaultLibCheck: true,
  });
  const problems = ts.getPreEmitDiagnostics(program);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
});

test('a bundle that uses only timelines leaves out the reader of files', async () => {
  const entry = write('entry.js', `export { Timeline, TimelinePlayer } from 'cuelane';`);
  const [{ output }] = await build({
    configFile: false,
    root: project,
    logLevel: 'silent',
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  expect(output[0].code).toContain('insertAndDelay');
  expect(output[0].code.match(/cuelane-sequence|zod/i)?.[0]).toBeUndefined();
  expect(output[0].code.length).toBeLessThan(60_000);
});
