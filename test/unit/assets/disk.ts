import fs from 'node:fs';
import path from 'node:path';
import { locateAsset } from '../../../main/assets/locate';
import { readProjectFile } from '../../../main/files/readProjectFile';
import { scratchFolder } from '../main/scratchFolder';

/** A folder for one test. Each of the files holds its own name. */
export function diskWith(...names: string[]) {
  const root = fs.realpathSync(scratchFolder()(''));
  const at = (name: string, contents?: string) => {
    const file = path.join(root, name);
    if (contents === undefined) return file;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, contents);
    return file;
  };
  for (const name of names) at(name, name);
  return at;
}

export const listOf = (...paths: string[]) => paths.map((path, at) => ({ id: `a${at}`, path }));

export const projectText = (paths: string[], assetFolder?: string) =>
  JSON.stringify({
    format: 'cuelane-project',
    version: 1,
    assetFolder,
    assets: listOf(...paths),
    sequences: [{}],
  });

export const opened = async (file: string) => (await readProjectFile(file)).project;

/** What each asset's file holds, or why it is missing. */
export function contentsOf(links) {
  return Promise.all(
    links.assets.map(async (asset) => {
      const located = await locateAsset(links, asset);
      return located.isFound ? fs.readFileSync(located.path, 'utf8') : located.cause;
    }),
  );
}
