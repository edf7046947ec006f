import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { projectRoot } from '../../../build/paths.js';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { assembleProject } from '../../../shared/formats/assembleProject';
import { SourceFile } from '../../../shared/formats/SourceFile';
import { blocks } from './manual';

/** Code with a file's name belongs in the repository, and not in a user's program. */
const sources = blocks.filter(({ language, name }) => ['ts', 'js'].includes(language) && name);
const [{ name, text }] = sources;
const place = path.posix.join(projectRoot.replaceAll('\\', '/'), name);

test('the manual’s one source file passes the type check where it says to put it', () => {
  expect(sources).toHaveLength(1);
  const base = ts.readConfigFile(
    path.join(projectRoot, 'build/tsconfig/base.json'),
    ts.sys.readFile,
  );
  const { options } = ts.convertCompilerOptionsFromJson(base.config.compilerOptions, projectRoot);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === place ? text : ts.sys.readFile(file));
  const program = ts.createProgram([place], options, host);
  const source = program.getSourceFile(place);
  const problems = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  expect(source.text).toBe(text);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test('its format writes back what it reads, and names a line that it cannot read', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const code = ts
    .transpile(text, { target: 'es2022', module: 'esnext' })
    .replace(/(?<=from ')\.[^']+/g, (module) => path.posix.join(place, '..', module));
  fs.writeFileSync(path.join(folder, 'lyrics.js'), code);
  const { isLyrics, readLyrics, writeLyrics } = await import(path.join(folder, 'lyrics.js'));
  const fileOf = (lines) => new SourceFile(Buffer.from(lines), 'song.lrc', {});

  const song = '[00:01.00]Hello\n[01:02.50]Goodbye\n';
  expect([song, 'Time,Label\n'].map((lines) => isLyrics(fileOf(lines)))).toEqual([true, false]);
  const project = assembleProject(readLyrics(fileOf(song)).sequences);
  expect(writeLyrics(new ProjectIndex(project), project.sequences[0]).contents).toBe(song);
  expect(() => readLyrics(fileOf(`${song}Encore`))).toThrow('song.lrc:3: must start with a time');
});
