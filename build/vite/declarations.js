import fs from 'node:fs';
import path from 'node:path';

const IMPORT = /(?<=\bfrom |\bimport\()['"]([^'"]+)['"]/g;

/**
 * Writes the types of `entry`, and of the files that those types name. Each file is declared from
 * its own annotations, with no type check, which keeps the build quick.
 *
 * @param {string} entry
 * @returns {import('vite').Plugin}
 */
export function declarations(entry) {
  return {
    name: 'cuelane:declarations',
    async generateBundle() {
      const { default: ts } = await import('typescript');
      const files = new Set([entry]);
      for (const fileName of files) {
        const { outputText, diagnostics = [] } = ts.transpileDeclaration(
          fs.readFileSync(fileName, 'utf8'),
          { fileName, reportDiagnostics: true },
        );
        for (const { messageText } of diagnostics) {
          this.error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
        }
        const source = outputText.replace(IMPORT, (_, /** @type {string} */ specifier) => {
          if (!specifier.startsWith('.')) {
            this.error(`${fileName}: public types must not need the package ${specifier}.`);
          }
          files.add(path.resolve(fileName, '..', `${specifier}.ts`));
          // Node's own way of resolving needs the extension.
          return `'${specifier}.js'`;
        });
        const name = path.relative(path.dirname(entry), fileName).replace(/\.ts$/, '.d.ts');
        this.emitFile({ type: 'asset', fileName: name.replaceAll(path.sep, '/'), source });
      }
    },
  };
}
