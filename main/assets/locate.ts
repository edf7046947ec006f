import fs from 'node:fs/promises';
import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { foldName, isAbsoluteAnywhere, withForwardSlashes } from '../../shared/assets/paths';
import type { Asset } from '../../shared/model/asset';
import { causeOf } from '../files/fileRefusal';

export type Located = { readonly path: string } & (
  | { readonly isFound: true; readonly size: number; readonly modified: number }
  | { readonly isFound: false; readonly cause: string }
);

/** `name` as seen from `folder`. A path from another kind of system stays as it is. */
export function resolveName(folder: string, name: string): string {
  const start = isAbsoluteAnywhere(name) ? name : folder;
  const [from, to] = [withForwardSlashes(folder), withForwardSlashes(name)];
  if (!isForeign(start)) return path.resolve(from, to);
  return start === name ? to : path.posix.join(from, to);
}

/** Absolute, but not on this system, as `C:\show` is on Linux. */
export function isForeign(file: string): boolean {
  return isAbsoluteAnywhere(file) && !path.isAbsolute(withForwardSlashes(file));
}

export function locateAsset({ assetFolder }: AssetLinks, asset: Asset): Promise<Located> {
  return locate(resolveName(assetFolder, asset.path));
}

/** Finds an ordinary file that can be read. It never rejects. */
export async function locate(wanted: string): Promise<Located> {
  const missing = (cause: string): Located => ({ path: wanted, isFound: false, cause });
  const file = await spellingOnDisk(wanted);
  if (file === undefined) return missing('there is no such file');
  try {
    const stats = await fs.stat(file);
    if (!stats.isFile()) return missing('it is not an ordinary file');
    await fs.access(file, fs.constants.R_OK);
    return { path: file, isFound: true, size: stats.size, modified: stats.mtimeMs };
  } catch (error) {
    return missing(causeOf(error));
  }
}

/** The path of the first of these names that is a file, as seen from `folder`. */
export async function firstFound(
  folder: string,
  names: readonly string[],
): Promise<string | undefined> {
  for (const name of names) {
    const located = await locate(resolveName(folder, name));
    if (located.isFound) return located.path;
  }
  return undefined;
}

/**
 * The path itself if it exists, or else the one that differs only in letter case and Unicode form.
 * Where several do, none is taken: a wrong sound is worse than one that is marked as missing.
 */
export async function spellingOnDisk(wanted: string): Promise<string | undefined> {
  if (!path.isAbsolute(wanted)) return undefined;
  if (await fs.lstat(wanted).catch(() => undefined)) return wanted;
  const parent = path.dirname(wanted);
  const folder = parent === wanted ? undefined : await spellingOnDisk(parent);
  if (folder === undefined) return undefined;
  const name = path.basename(wanted);
  const entries = await fs.readdir(folder).catch(() => []);
  const alike = entries.filter((entry) => foldName(entry) === foldName(name));
  const sameCase = alike.find((entry) => entry.normalize() === name.normalize());
  const match = sameCase ?? (alike.length === 1 ? alike[0] : undefined);
  return match && path.join(folder, match);
}
