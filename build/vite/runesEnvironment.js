/**
 * A Vitest environment with no DOM that still compiles Svelte as for a window. Compiled for a
 * server, which is what Vitest's `node` environment asks for, runes do not react.
 *
 * @type {import('vitest/runtime').Environment}
 */
export default {
  name: 'runes',
  viteEnvironment: 'client',
  setup: () => ({ teardown() {} }),
};
