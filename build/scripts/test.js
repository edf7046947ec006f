// npm test
import { runNpm } from '../setup/commands.js';
import { runScript } from './runScript.js';

await runScript(async () => {
  for (const script of ['build', 'test:unit', 'test:e2e']) runNpm(['run', script]);
});
