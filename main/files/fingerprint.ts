import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import type { Source } from '../Session';

export function fingerprintOf(contents: Uint8Array): string {
  return createHash('sha1').update(contents).digest('hex');
}

/** Whether the file now holds something else. One that has gone has nothing to lose. */
export async function hasChanged({ path, fingerprint }: Source): Promise<boolean> {
  const stats = await fs.stat(path).catch(() => undefined);
  if (fingerprint === undefined || !stats?.isFile()) return false;
  const hash = createHash('sha1');
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) hash.update(chunk);
  } catch {
    return true;
  }
  return hash.digest('hex') !== fingerprint;
}
