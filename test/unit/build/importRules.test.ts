import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, onTestFinished, test } from 'vitest';
import config from '../../../build/eslint/config.js';

/** What the project's own configuration says about the imports of the first of these files. */
async function complaints(files: Record<string, string>): Promise<string[]> {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-lint-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }

  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [...config, typescript.configs.disableTypeChecked],
    ruleFilter: ({ ruleId }) => ruleId.startsWith('imports/'),
  });
  const results = await eslint.lintFiles(Object.keys(files).slice(0, 1));
  return results.flatMap(({ messages }) => messages.map(({ message }) => message));
}

const component = (script: string) => `<script lang="ts">${script}</script><p>Don't</p>`;
const forbidden = (place: string) => [expect.stringContaining(`must not import from ${place}:`)];

describe('boundaries', () => {
  test.each([
    ['shared/a.ts', '../main/b', 'main/'],
    ['shared/a.ts', '../renderer/b', 'renderer/'],
    ['shared/a.ts', 'electron', 'electron'],
    ['shared/a.ts', 'node:fs', 'node'],
    ['shared/a.ts', 'fs/promises', 'node'],
    ['main/a.ts', '../renderer/b', 'renderer/'],
    ['main/cli/a.ts', '../../renderer/b', 'renderer/'],
    ['main/cli/a.ts', 'electron/main', 'electron'],
    ['renderer/a.ts', '../main/b', 'main/'],
    ['renderer/a.svelte.ts', 'electron', 'electron'],
    ['renderer/a.ts', 'node:path', 'node'],
  ])('%s may not import %s', async (file, specifier, place) => {
    expect(await complaints({ [file]: `import '${specifier}';` })).toEqual(forbidden(place));
  });

  test.each([
    ['shared/a.ts', 'immer'],
    ['main/a.ts', 'electron'],
    ['main/a.ts', '../shared/b'],
    ['main/cli/a.ts', 'node:fs'],
    ['renderer/a.ts', '../shared/b'],
    ['renderer/a.ts', './main/b'],
  ])('%s may import %s', async (file, specifier) => {
    expect(await complaints({ [file]: `import '${specifier}';` })).toEqual([]);
  });

  test.each([
    `import type { App } from 'electron';`,
    `export * from 'electron';`,
    `export { app } from 'electron';`,
    `await import('electron');`,
    `type App = import('electron').App;`,
  ])('%s counts as an import', async (code) => {
    expect(await complaints({ 'shared/a.ts': code })).toEqual(forbidden('electron'));
  });

  test('components are bound too', async () => {
    const files = { 'renderer/A.svelte': component(`import '../main/b';`) };
    expect(await complaints(files)).toEqual(forbidden('main/'));
  });

  test('the command line may not reach Electron through another file', async () => {
    const files = { 'main/cli/a.ts': `import '../b';`, 'main/b.ts': `import 'electron';` };
    expect(await complaints(files)).toEqual(forbidden('electron'));
  });
});

describe('cycles', () => {
  const cycle = [expect.stringContaining('Import cycle')];

  test('a cycle of types through an index file is refused', async () => {
    const files = {
      'shared/a.ts': `import type { B } from './b';`,
      'shared/b/index.ts': `export type { A as B } from '../a';`,
    };
    expect(await complaints(files)).toEqual(cycle);
  });

  test('a cycle through components and rune modules is refused', async () => {
    const files = {
      'renderer/A.svelte': component(`import B from './B.svelte';`),
      'renderer/B.svelte': component(`import { state } from './state.svelte';`),
      'renderer/state.svelte.ts': `import A from './A.svelte';`,
    };
    expect(await complaints(files)).toEqual(cycle);
  });

  test('two routes to one file are no cycle', async () => {
    const files = {
      'shared/a.ts': `import './b'; import './c';`,
      'shared/b.ts': `import './c';`,
      'shared/c.ts': '',
    };
    expect(await complaints(files)).toEqual([]);
  });
});
