import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import { LIMITS, megabytes } from '../../shared/model/limits';

const LARGEST_FILE = Math.max(...Object.values(LIMITS.fileBytes));

/** The whole of a file or a pipe, unless it is larger than any format allows. */
export async function readBytes(path: string): Promise<Buffer> {
  const stats = await fs.stat(path);
  refuseIfTooLarge(stats.size);
  if (stats.isFile()) return fs.readFile(path);
  // A pipe has no size to go by, and may never end.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    refuseIfTooLarge((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function refuseIfTooLarge(size: number): void {
  if (size > LARGEST_FILE) throw new Error(`it is larger than ${megabytes(LARGEST_FILE)}`);
}
