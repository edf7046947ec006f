import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import {
  readProject,
  type OnProgress,
  type ReadOptions,
  type ReadResult,
} from '../../shared/formats/readProject';
import { LIMITS, megabytes } from '../../shared/model/limits';
import { anchorLinks } from '../assets/anchorLinks';
import { fileRefusal } from './fileRefusal';
import { fingerprintOf } from './fingerprint';

const LARGEST_FILE = Math.max(...Object.values(LIMITS.fileBytes));

/** Reads a file of any format that Cuelane knows, and anchors its assets. Rejects with a `Refusal`. */
export async function readProjectFile(
  path: string,
  options?: ReadOptions,
  onProgress?: OnProgress,
): Promise<ReadResult & { fingerprint: string }> {
  const bytes = await readBytes(path).catch((error: unknown) => {
    throw fileRefusal(path, 'read', error);
  });
  const read = readProject(bytes, path, options, onProgress);
  return {
    ...read,
    fingerprint: fingerprintOf(bytes),
    project: { ...read.project, ...(await anchorLinks(path, read.project)) },
  };
}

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
