import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { EXAMPLES, type ExampleId } from '../../shared/ipc/welcome';
import type { Project } from '../../shared/model/project';
import { collect } from '../assets/collect';
import { resolveName } from '../assets/locate';
import { realFolderOf, realPath, relativeName } from '../assets/relativeName';
import { readProjectFile } from './readProjectFile';

/** Where the build puts the examples. A packaged app has them outside its archive. */
export function installedExamples(mainFolder: string): string {
  return path.join(mainFolder, '../examples').replace(/(?<=[\\/]app\.asar)(?=[\\/])/, '.unpacked');
}

/** Makes copies of the examples that owe nothing to the installation, which may move or go. */
export class Examples {
  readonly #installed: string;
  readonly #lending: string;

  /** Copies borrow their media from the `lending` folder, where recovered work finds them too. */
  constructor(installed: string, lending: string) {
    this.#installed = installed;
    this.#lending = lending;
  }

  async copyOf(id: ExampleId): Promise<Project> {
    const { project } = await readProjectFile(path.join(this.#installed, EXAMPLES[id].file));
    const { assetFolder, assets } = await collect(project, path.join(this.#lending, id));
    return { ...project, assetFolder, assets };
  }

  /** Copies any borrowed media beside the project's file. Resolves to links that use the copies. */
  async collectBorrowed(links: AssetLinks, projectFile: string): Promise<AssetLinks> {
    if (!this.#lends(links.assetFolder)) return links;
    const fileOf = (name: string): string => resolveName(links.assetFolder, name);
    const borrowed = links.assets.filter((asset) => this.#lends(fileOf(asset.path)));
    const copies = await collect({ ...links, assets: borrowed }, projectFile);
    const assetFolder = borrowed.length > 0 ? copies.assetFolder : realFolderOf(projectFile);
    const assets = links.assets.map(
      ({ id, path: name }) =>
        copies.assets.find((copy) => copy.id === id) ?? {
          id,
          path: relativeName(assetFolder, fileOf(name)),
        },
    );
    return { assetFolder, assets };
  }

  #lends(file: string): boolean {
    return path.isAbsolute(file) && realPath(file).startsWith(realPath(this.#lending) + path.sep);
  }
}
