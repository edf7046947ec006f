import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectRoot } from '../../../build/paths.js';
import { scripts } from '../../../package.json';
import { blocks, pages, shellLines, spans } from './manual';
import { BLOCKS_NOT_RUN, COMMANDS_NOT_RUN } from './notRun';

const TESTED_LANGUAGES = ['sh', 'console', 'json', 'ts', 'js'];
const REPOSITORY_PATH = /(?<![\w./-])(?:main|renderer|shared|build|test|docs|\.ci)\/[\w./-]*/g;
const NPM_SCRIPT = /^npm (?:run ([\w:-]+)|(start|test)\b)/;

const exists = (file) => fs.existsSync(path.join(projectRoot, file));

function targetOf(from, link) {
  const [file, anchor] = link.split('#');
  return { file: file ? path.posix.join(path.posix.dirname(from), file) : from, anchor };
}

describe.each(pages)('$file', (page) => {
  test('its links and images lead to a file, and to a heading in it', () => {
    const broken = page.links.filter((link) => {
      if (link.startsWith('https://')) return false;
      const { file, anchor } = targetOf(page.file, link);
      if (!anchor) return !exists(file);
      return !pages.find((other) => other.file === file)?.anchors.includes(anchor);
    });
    expect(broken).toEqual([]);
  });

  test('the paths that it names are in the repository', () => {
    const paths = page.spans.flatMap((text) => text.match(REPOSITORY_PATH) ?? []);
    expect(paths.filter((file) => !exists(file))).toEqual([]);
  });
});

test('the README leads to every page, and every image is on a page', () => {
  const [readme, ...manual] = pages;
  expect(readme.links).toEqual(expect.arrayContaining(manual.map(({ file }) => file)));
  const shown = pages.flatMap(({ file, links }) => links.map((link) => targetOf(file, link).file));
  const images = fs.readdirSync(path.join(projectRoot, 'docs/images'));
  expect(images.filter((name) => !shown.includes(`docs/images/${name}`))).toEqual([]);
});

test('every npm script that is named exists', () => {
  const named = [...spans, ...shellLines].flatMap(({ text }) => {
    const [, run, builtIn] = NPM_SCRIPT.exec(text) ?? [];
    return run ?? builtIn ?? [];
  });
  expect(named).toContain('screenshots');
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});

test('a block is of a kind that is tested, or is listed with a reason', () => {
  const untested = blocks.filter(({ language }) => !TESTED_LANGUAGES.includes(language));
  expect(new Set(untested.map(({ page, language }) => `${page} ${language}`))).toEqual(
    new Set(Object.keys(BLOCKS_NOT_RUN)),
  );
});

test('a command is Cuelane’s or an npm script, or is listed with a reason', () => {
  const untested = shellLines.filter(
    ({ text }) => !/^(npx )?cuelane /.test(text) && !NPM_SCRIPT.test(text),
  );
  expect(untested.filter(({ text }) => !(text in COMMANDS_NOT_RUN))).toEqual([]);
  const named = [...spans, ...shellLines].map(({ text }) => text);
  expect(Object.keys(COMMANDS_NOT_RUN).filter((text) => !named.includes(text))).toEqual([]);
});
