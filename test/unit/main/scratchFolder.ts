import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder that lasts for this test. Returns a function that gives paths inside it. */
export function scratchFolder(): (name: string, contents?: string) => string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return (name, contents) => {
    const file = path.join(folder, name);
    if (contents !== undefined) fs.writeFileSync(file, contents);
    return file;
  };
}
