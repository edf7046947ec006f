import { createHash } from 'node:crypto';
import { dequal } from 'dequal/lite';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import type { Document } from '../../shared/document/Document';
import type { AssetFile } from '../../shared/ipc/assets';
import type { AssetId } from '../../shared/model/asset';
import { assetUrl } from './assetUrl';
import { locateAsset, type Located } from './locate';

/** Keeps account of the files of the open project's assets. */
export class AssetFiles {
  readonly #document: Document;
  readonly #onChange: (files: readonly AssetFile[]) => void;
  /** Those that `#files` tell of. */
  #links: AssetLinks;
  #files: readonly AssetFile[] = [];
  #checks = 0;

  constructor(document: Document, onChange: (files: readonly AssetFile[]) => void) {
    this.#document = document;
    this.#onChange = onChange;
    let seen = (this.#links = document.index.project);
    document.subscribe(() => {
      const { project } = document.index;
      if (!areSame(project, seen)) void this.check();
      seen = project;
    });
  }

  get files(): readonly AssetFile[] {
    return this.#files;
  }

  /** The file of an asset that the project lists at this moment, if it is there. */
  async pathOf(id: AssetId): Promise<string | undefined> {
    const { project } = this.#document.index;
    const asset = project.assets.find((listed) => listed.id === id);
    const located = asset && (await locateAsset(project, asset));
    return located?.isFound ? located.path : undefined;
  }

  /** Looks at the disk again. */
  async check(): Promise<void> {
    const check = ++this.#checks;
    const { project } = this.#document.index;
    const files = await Promise.all(
      project.assets.map(async (asset) => accountOf(asset.id, await locateAsset(project, asset))),
    );
    if (check !== this.#checks) return;
    if (areSame(project, this.#links) && dequal(files, this.#files)) return;
    this.#links = project;
    this.#files = files;
    this.#onChange(files);
  }
}

function areSame(a: AssetLinks, b: AssetLinks): boolean {
  return a.assets === b.assets && a.assetFolder === b.assetFolder;
}

function accountOf(id: AssetId, located: Located): AssetFile {
  if (!located.isFound) return { id, ...located };
  const version = createHash('sha256').update(JSON.stringify(located)).digest('hex').slice(0, 16);
  const { path, size } = located;
  return { id, path, isFound: true, size, url: assetUrl(id, version) };
}
