import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const SUFFIXES = ['', '.ts', '.js', '/index.ts'];
const SOURCE_FILE = /\.(ts|js|svelte)$/;
const SVELTE_SCRIPT = /<script\b(?:"[^"]*"|[^">])*>(.*?)<\/script>/gs;

/** @type {Map<string, { modified: number, imports: string[] }>} */
const scannedFiles = new Map();

/**
 * What an import refers to: an absolute path if it is relative, and otherwise the package as named.
 *
 * @param {string} specifier
 * @param {string} importer
 * @returns {string}
 */
export function resolveImport(specifier, importer) {
  if (!specifier.startsWith('.')) return specifier;
  const stem = path.resolve(path.dirname(importer), specifier);
  return SUFFIXES.map((suffix) => path.normalize(stem + suffix)).find(isFile) ?? stem;
}

/**
 * The shortest chain of imports from `start` to a module that `isGoal` accepts, both ends included.
 * Imports of types count like any other.
 *
 * @param {string} start
 * @param {(module: string) => boolean} isGoal
 * @returns {string[] | undefined}
 */
export function findImportChain(start, isGoal) {
  const chains = new Map([[start, [start]]]);
  for (const [module, chain] of chains) {
    if (isGoal(module)) return chain;
    for (const imported of importsOf(module)) {
      if (!chains.has(imported)) chains.set(imported, [...chain, imported]);
    }
  }
  return undefined;
}

/**
 * @param {string} module
 * @returns {string[]}
 */
function importsOf(module) {
  if (!path.isAbsolute(module) || !SOURCE_FILE.test(module)) return [];
  const modified = fs.statSync(module, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return [];

  const scanned = scannedFiles.get(module);
  if (scanned?.modified === modified) return scanned.imports;

  const { importedFiles } = ts.preProcessFile(readScript(module));
  const imports = importedFiles.map(({ fileName }) => resolveImport(fileName, module));
  scannedFiles.set(module, { modified, imports });
  return imports;
}

/**
 * @param {string} file
 * @returns {string}
 */
function readScript(file) {
  const text = fs.readFileSync(file, 'utf8');
  if (!file.endsWith('.svelte')) return text;
  return Array.from(text.matchAll(SVELTE_SCRIPT), ([, script]) => script).join('\n');
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isFile(file) {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
