// npm run schema
import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../paths.js';
import { runScript } from './runScript.js';

await runScript(async () => {
  const { runnerImport } = await import('vite');
  const { module } = await runnerImport(
    path.join(projectRoot, 'shared/formats/native/jsonSchemas.ts'),
  );
  const folder = path.join(projectRoot, 'docs/schema');
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(module.jsonSchemas())) {
    fs.writeFileSync(path.join(folder, name), text);
  }
});
