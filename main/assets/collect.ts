import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { foldName } from '../../shared/assets/paths';
import type { Asset } from '../../shared/model/asset';
import { fileRefusal } from '../files/fileRefusal';
import { locateAsset } from './locate';
import { realFolderOf, realPath, relativeName } from './relativeName';

interface Collection extends AssetLinks {
  /** These keep pointing at where they were. */
  readonly missing: readonly Asset[];
}

/** Copies the assets into a folder beside the project's file. No file is written over. */
export async function collect(links: AssetLinks, projectFile: string): Promise<Collection> {
  const name = `${path.parse(realPath(projectFile)).name} assets`;
  const assetFolder = path.join(realFolderOf(projectFile), name);
  const assets: Asset[] = [];
  const missing: Asset[] = [];
  for (const asset of links.assets) {
    const { isFound, path: source } = await locateAsset(links, asset);
    if (!isFound) missing.push(asset);
    const file = isFound
      ? await copyInto(assetFolder, source).catch((error: unknown) => {
          throw fileRefusal(path.join(assetFolder, path.basename(source)), 'written', error);
        })
      : source;
    assets.push({ id: asset.id, path: relativeName(assetFolder, file) });
  }
  return { assetFolder, assets, missing };
}

/** Resolves to the copy, which may be one that was there already. */
async function copyInto(folder: string, source: string): Promise<string> {
  await fs.mkdir(folder, { recursive: true });
  if (realPath(source).startsWith(realPath(folder) + path.sep)) return realPath(source);
  const entries = await fs.readdir(folder);
  const { name, ext } = path.parse(source);
  for (let number = 1; ; number++) {
    const wanted = number === 1 ? name + ext : `${name} ${number}${ext}`;
    // Names that differ only in case would clash on the next computer.
    const taken = entries.find((entry) => foldName(entry) === foldName(wanted));
    const target = path.join(folder, taken ?? wanted);
    if (taken === undefined) await copyWhole(source, target);
    if (taken === undefined || (await isCopyOf(source, target))) return target;
  }
}

/** A copy that is cut short never has the name of a whole one. */
async function copyWhole(source: string, target: string): Promise<void> {
  const partial = path.join(path.dirname(target), `.${randomUUID()}.partial`);
  try {
    await fs.copyFile(source, partial);
    if (await fs.lstat(target).catch(() => undefined)) throw new Error('it has just been taken');
    await fs.rename(partial, target);
  } finally {
    await fs.rm(partial, { force: true });
  }
}

async function isCopyOf(source: string, other: string): Promise<boolean> {
  const stats = await fs.lstat(other);
  if (!stats.isFile() || stats.size !== (await fs.stat(source)).size) return false;
  return (await digestOf(source)) === (await digestOf(other));
}

async function digestOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) hash.update(chunk);
  return hash.digest('hex');
}
