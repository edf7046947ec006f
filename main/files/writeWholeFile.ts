import { writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { writeFile } from 'atomically';
import { codeOf, fileRefusal } from './fileRefusal';

/** Long enough for a virus scanner to let go of the file, short enough to fail promptly. */
const RETRY_MILLISECONDS = 1000;

/** What `atomically` adds to the name of a file, or of its backup, while writing it. */
const UNFINISHED = /^(\.bak)?\.tmp-\d{10}[\da-f]{6}$/;

// `atomically` ends the process on this signal. Heard, a limit on file size is an ordinary error.
process.on('SIGXFSZ', () => {});

/** Writes the whole file or, rejecting with a `Refusal`, leaves it as it was. */
export async function writeWholeFile(
  path: string,
  contents: string | Uint8Array,
  mode?: number,
): Promise<void> {
  try {
    const target = await linkTarget(path);
    await checkWritable(target);
    await writeFile(target, undefined, {
      // `atomically`, and Node 18's streams, take the short write of a filling disk for success.
      tmpCreated: (unfinished) => writeFileSync(unfinished, contents),
      timeout: RETRY_MILLISECONDS,
      ...(mode !== undefined && { mode }),
    });
  } catch (error) {
    throw fileRefusal(path, 'written', error);
  }
}

/** Deletes the unfinished copies of a file that a kill in the midst of writing has left. */
export async function removeLitter(path: string): Promise<void> {
  for (const file of new Set([path, await fs.realpath(path).catch(() => path)])) {
    const [folder, name] = [dirname(file), basename(file)];
    for (const other of await fs.readdir(folder).catch(() => [])) {
      const isLitter = other.startsWith(name) && UNFINISHED.test(other.slice(name.length));
      if (isLitter) await fs.rm(join(folder, other)).catch(() => {});
    }
  }
}

/** Follows symbolic links, even to a file that does not exist yet. */
async function linkTarget(path: string): Promise<string> {
  const real = await unlessMissing(fs.realpath(path));
  if (real !== undefined) return real;
  const folder = await unlessMissing(fs.realpath(dirname(path)));
  if (folder === undefined) throw new Error('its folder does not exist');
  const link = await unlessMissing(fs.readlink(path));
  return link === undefined ? path : linkTarget(resolve(folder, link));
}

/** Renaming would replace a read-only file or a device without complaint. */
async function checkWritable(path: string): Promise<void> {
  const stats = await unlessMissing(fs.stat(path));
  if (stats?.isDirectory()) throw new Error('it is a folder');
  if (stats && !stats.isFile()) throw new Error('it is not an ordinary file');
  if (stats) await fs.access(path, fs.constants.W_OK);
  await fs.access(dirname(path), fs.constants.W_OK);
}

async function unlessMissing<T>(result: Promise<T>): Promise<T | undefined> {
  try {
    return await result;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
