import {
  readProject,
  type OnProgress,
  type ReadOptions,
  type ReadResult,
} from '../../shared/formats/readProject';
import { anchorLinks } from '../assets/anchorLinks';
import { fileRefusal } from './fileRefusal';
import { fingerprintOf } from './fingerprint';
import { readBytes } from './readBytes';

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
