import { ensureDependencies } from '../setup/dependencies.js';

/**
 * Runs an npm script's body with the dependencies installed, and reports a failure by its message.
 * The body must `import()` whatever needs `node_modules`, which a fresh clone does not have.
 *
 * @param {(args: string[]) => Promise<void>} body
 */
export async function runScript(body) {
  try {
    ensureDependencies();
    await body(process.argv.slice(2));
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}

/** Returns to the folder where the user typed `npm`, so that relative paths mean what they meant. */
export function enterCallersFolder() {
  process.chdir(process.env.INIT_CWD ?? '.');
}
