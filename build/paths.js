import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/** Where the bundles go. `CUELANE_OUT` lets several builds of one checkout exist side by side. */
export const outputFolder = path.resolve(projectRoot, process.env.CUELANE_OUT || 'dist');
