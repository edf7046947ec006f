import { isBuiltin } from 'node:module';
import path from 'node:path';
import { findImportChain, resolveImport } from './importGraph.js';

/** @import { Rule } from 'eslint' */

/**
 * Forbids importing from the listed places: `node` (its built-ins), `electron`, or a top-level
 * folder such as `main/`. Reaching one by way of other files is forbidden too.
 *
 * @type {Rule.RuleModule}
 */
const boundaries = {
  meta: {
    type: 'problem',
    schema: { type: 'array', items: { type: 'string' } },
    messages: { crossing: 'This folder must not import from {{place}}: {{chain}}' },
  },
  create: (context) =>
    onEachImport(context, (imported, node) => {
      for (const place of /** @type {string[]} */ (context.options)) {
        const chain = findImportChain(imported, (module) => placeOf(module, context.cwd) === place);
        if (!chain) continue;
        const data = { place, chain: describeChain(chain, context.cwd) };
        return context.report({ node, messageId: 'crossing', data });
      }
    }),
};

/**
 * Unlike the stock rules of its kind, this one follows imports through Svelte components.
 *
 * @type {Rule.RuleModule}
 */
const noCycles = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'Import cycle: {{chain}}' } },
  create: (context) =>
    onEachImport(context, (imported, node) => {
      const chain = findImportChain(imported, (module) => module === context.filename);
      if (!chain) return;
      const data = { chain: describeChain([context.filename, ...chain], context.cwd) };
      context.report({ node, messageId: 'cycle', data });
    }),
};

/** @type {import('eslint').ESLint.Plugin} */
export const importRules = { rules: { boundaries, 'no-cycles': noCycles } };

/**
 * Visits static imports, re-exports, and `import()` as a value or as a type.
 *
 * @param {Rule.RuleContext} context
 * @param {(imported: string, node: Rule.Node) => void} visit
 * @returns {Rule.RuleListener}
 */
function onEachImport(context, visit) {
  return {
    /** @param {Rule.Node} node */
    '[type=/^(TS)?(Import|Export)/] > Literal.source'(node) {
      if (node.type !== 'Literal') return;
      visit(resolveImport(String(node.value), context.filename), node);
    },
  };
}

/**
 * @param {string} module
 * @param {string} root
 * @returns {string | undefined}
 */
function placeOf(module, root) {
  if (path.isAbsolute(module)) return `${path.relative(root, module).split(path.sep)[0]}/`;
  if (isBuiltin(module)) return 'node';
  return module.split('/')[0];
}

/**
 * @param {string[]} chain
 * @param {string} root
 * @returns {string}
 */
function describeChain(chain, root) {
  return chain
    .map((step) => (path.isAbsolute(step) ? path.relative(root, step) : step))
    .join(' → ');
}
