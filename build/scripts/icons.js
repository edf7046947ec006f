// npm run icons
import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../paths.js';
import { runScript } from './runScript.js';

/** electron-builder makes the icons for Windows and macOS from the largest. */
const SIZES = [32, 48, 128, 256, 512, 1024];

await runScript(async () => {
  const { Resvg } = await import('@resvg/resvg-js');
  const folder = path.join(projectRoot, 'build/icons');
  const drawing = fs.readFileSync(path.join(folder, 'cuelane.svg'));
  for (const size of SIZES) {
    const bitmap = new Resvg(drawing, { fitTo: { mode: 'width', value: size } }).render();
    fs.writeFileSync(path.join(folder, `${size}x${size}.png`), bitmap.asPng());
  }
});
