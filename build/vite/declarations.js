import path from 'node:path';

const IMPORT = /(?<=\bfrom |\bimport\()['"]([^'"]+)['"]/g;

/**
 * Writes the types of `entry`, and of only the files that those types name. It skips the type
 * check, which keeps the build quick.
 *
 * @param {string} entry
 * @returns {import('vite').Plugin}
 */
export function declarations(entry) {
  return {
    name: 'cuelane:declarations',
    async generateBundle() {
      const declarationOf = await declarer(entry);
      const files = new Set([entry]);
      for (const file of files) {
        const source = declarationOf(file).replace(IMPORT, (_, /** @type {string} */ specifier) => {
          if (!specifier.startsWith('.')) {
            this.error(`${file}: public types must not need the package ${specifier}.`);
          }
          files.add(path.resolve(file, '..', `${specifier}.ts`));
          // Node's own way of resolving needs the extension.
          return `'${specifier}.js'`;
        });
        const name = path.relative(path.dirname(entry), file).replace(/\.ts$/, '.d.ts');
        this.emitFile({ type: 'asset', fileName: name.replaceAll(path.sep, '/'), source });
      }
    },
  };
}

/**
 * @param {string} entry
 * @returns {Promise<(file: string) => string>}
 */
async function declarer(entry) {
  const { default: ts } = await import('typescript');
  const program = ts.createProgram([entry], {
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2022.d.ts'],
    types: [],
    strict: true,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  return (file) => {
    let declaration = '';
    program.emit(program.getSourceFile(file), (_, text) => (declaration = text));
    if (!declaration) throw new Error(`${file}: its types cannot be declared.`);
    return declaration;
  };
}
