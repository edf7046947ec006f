import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { projectRoot } from '../paths.js';
import { importRules } from './importRules.js';

const SOURCE = ['{shared,main,renderer}/**/*.{ts,svelte}'];
const SVELTE = ['**/*.svelte', '**/*.svelte.ts'];

/** What each folder must not import. */
const BOUNDARIES = {
  shared: ['main/', 'renderer/', 'build/', 'test/', 'electron', 'node'],
  renderer: ['main/', 'build/', 'test/', 'electron', 'node'],
  main: ['renderer/', 'test/'],
  'main/cli': ['renderer/', 'test/', 'electron'],
};

export default defineConfig(
  globalIgnores(['dist/', 'release/', 'test-results/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    name: 'source',
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        projectService: true,
        tsconfigRootDir: projectRoot,
        extraFileExtensions: ['.svelte'],
      },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // It mistakes branded numbers, such as Micros, for something other than numbers.
      '@typescript-eslint/no-unsafe-unary-minus': 'off',
    },
  },
  {
    name: 'svelte',
    files: SVELTE,
    extends: [svelte.configs.recommended],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // Sets and Maps in state are replaced whole, never changed: a signal per entry would be slow.
    rules: { 'svelte/prefer-svelte-reactivity': 'off' },
  },
  {
    // Only svelte-check knows a component's props and exports; to these rules they are all `any`.
    name: 'components',
    files: ['**/*.svelte'],
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
    },
  },
  {
    name: 'everywhere',
    plugins: { imports: importRules },
    rules: {
      'imports/no-cycles': 'error',
      // The type checkers know each environment's globals.
      'no-undef': 'off',
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    name: 'commonjs',
    files: ['**/*.cjs'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // Playwright reads a fixture's dependencies from its destructuring pattern, even an empty one.
    name: 'end-to-end tests',
    files: ['test/e2e/**'],
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  Object.entries(BOUNDARIES).map(([folder, forbidden]) => ({
    name: `boundaries of ${folder}`,
    files: [`${folder}/**/*.{ts,js,svelte}`],
    rules: { 'imports/boundaries': ['error', ...forbidden] },
  })),
);
