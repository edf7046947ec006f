import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { projectRoot } from '../../../build/paths.js';
import { readProject } from '../../../shared/formats/readProject';
import { blocks, pages, shellLines, spans } from './manual';
import { COMMANDS_NOT_RUN } from './notRun';

/** A reader's folder: the built package, the tutorial's export, and the files that pages name. */
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
const installed = path.join(folder, 'node_modules/cuelane');

/** What stands for the capitals in a command's synopsis. */
const PLACEHOLDERS = { FILE: 'opening.json', OUT: 'opening.cuelane', 'S,S,…': '0,1.5' };
/** Electron’s own flags. */
const OTHER_FLAGS = ['--inspect', '--no-sandbox'];

const files = blocks.filter(({ language }) => language === 'json');
const programs = blocks.filter(({ language, name }) => ['ts', 'js'].includes(language) && !name);
const commands = [...shellLines, ...spans].filter(
  ({ text }) => /^(npx )?cuelane /.test(text) && !(text in COMMANDS_NOT_RUN),
);

function write(name, content) {
  fs.writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

function node(...args) {
  return spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 20_000,
    env: {},
  });
}

const cuelane = (...args) => node(path.join(installed, 'dist/cli/cuelane.cjs'), ...args);

/** A command that is only named, as in "`cuelane play` makes no sound", is asked for its help. */
function argumentsOf(command) {
  const words = command.replace(/^(npx )?cuelane |[[\]]/g, '').split(' ');
  return words.length === 1
    ? [...words, '--help']
    : words.map((word) => PLACEHOLDERS[word] ?? word);
}

function wouldSend([command, file, ...flags]) {
  if (command !== 'play' || file === '--help' || flags.includes('--fast')) return false;
  return readProject(fs.readFileSync(path.join(folder, file)), file).project.outputs.length > 0;
}

beforeAll(() => {
  execFileSync(process.execPath, ['build/scripts/build.js', 'library', 'cli'], {
    cwd: projectRoot,
    env: { ...process.env, CUELANE_OUT: path.join(installed, 'dist') },
  });
  fs.copyFileSync(path.join(projectRoot, 'package.json'), path.join(installed, 'package.json'));
  fs.copyFileSync(path.join(projectRoot, 'docs/evening.json'), path.join(folder, 'evening.json'));
  write('package.json', '{ "type": "module" }');
  for (const { name, text } of files) if (name) write(name, text);
}, 120_000);
afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each(files)('JSON block %#, in $page, is read without a warning', ({ text }) => {
  expect(readProject(Buffer.from(text), 'example.json').warnings).toEqual([]);
});

describe('the command line', () => {
  const distinct = new Map(commands.map((command) => [command.text + command.printed, command]));

  test.each([...distinct.values()])('$text works as $page says', ({ text, printed }) => {
    const args = argumentsOf(text);
    expect(wouldSend(args), 'sends to a port that the test does not own').toBe(false);
    const { status, stdout, stderr } = cuelane(...args);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    if (printed !== undefined) expect(stdout).toBe(printed);
  });

  test('the flags that are named exist, and its page names them all', () => {
    const flagsIn = (text) => text.match(/--[a-z][\w-]*/g) ?? [];
    const help = ['export', 'play', 'sample', 'check'].map((name) => cuelane(name, '-h').stdout);
    const real = flagsIn(help.join());
    const named = spans.flatMap(({ text }) => (text.startsWith('--') ? flagsIn(text) : []));
    expect(named.filter((flag) => ![...real, ...OTHER_FLAGS].includes(flag))).toEqual([]);
    const { prose } = pages.find(({ file }) => file === 'docs/command-line.md');
    expect(real.filter((flag) => !flagsIn(prose).includes(flag))).toEqual([]);
  });
});

describe('the library', () => {
  test.each(programs)('program %#, in $page, prints what it says', ({ text }) => {
    const code = ts.transpile(text, { target: 'es2022', module: 'esnext' });
    const { status, stdout, stderr } = node(write('program.js', code));
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout.trim().split('\n')).toEqual(text.match(/(?<=\/\/ → ).*/g));
  });

  test('the programs pass a strict type check', () => {
    const sources = programs.map(({ text }, at) => write(`program${at}.ts`, text));
    const globals = write(
      'globals.d.ts',
      'declare const console: { log(...all: unknown[]): void };',
    );
    const settings = { module: 'nodenext', strict: true, lib: ['es2022'], types: [] };
    const { options } = ts.convertCompilerOptionsFromJson(settings, folder);
    const program = ts.createProgram([...sources, globals], { ...options, skipLibCheck: true });
    const problems = ts.getPreEmitDiagnostics(program);
    expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
  });
});
