// npm run build [-- BUNDLE...]
import { runScript } from './runScript.js';

await runScript(async (names) => {
  const { buildBundles } = await import('../vite/bundles.js');
  await buildBundles(names);
});
