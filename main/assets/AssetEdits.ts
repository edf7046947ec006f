import fs from 'node:fs';
import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { assetKindOf } from '../../shared/assets/assetTypes';
import type { Selection } from '../../shared/document/selection';
import type { Notice } from '../../shared/ipc/bridge';
import { nameOfAsset, type Asset, type AssetId } from '../../shared/model/asset';
import { Refusal } from '../../shared/model/Refusal';
import { counted } from '../../shared/wording/counted';
import type { ProjectFiles } from '../files/ProjectFiles';
import type { Session } from '../Session';
import type { AssetDialogs } from './AssetDialogs';
import { collect } from './collect';
import { checkAssetFile, nameAssets } from './nameAssets';
import { NO_FOLDER, realPath } from './relativeName';
import { rebased, relinked } from './relinking';

type Relinking = Partial<AssetLinks> & { assets: Asset[]; reason: 'relink' | 'collect' | 'folder' };

/** The edits to assets that need the disk. Each is one undo step, which restores `selection`. */
export class AssetEdits {
  readonly #session: Session;
  readonly #files: ProjectFiles;
  readonly #dialogs: AssetDialogs;
  readonly #notify: (notice: Notice) => void;

  constructor(
    session: Session,
    files: ProjectFiles,
    dialogs: AssetDialogs,
    notify: (notice: Notice) => void,
  ) {
    this.#session = session;
    this.#files = files;
    this.#dialogs = dialogs;
    this.#notify = notify;
  }

  name(files: readonly string[]): Promise<Asset[]> {
    return nameAssets(this.#links, files);
  }

  chooseFiles(): Promise<string[]> {
    this.#session.refuseIfLocked();
    return this.#dialogs.chooseFiles(this.#nearbyFolder);
  }

  relink(id: AssetId, selection: Selection): Promise<void> {
    this.#session.refuseIfLocked();
    return this.#files.withProject(async () => {
      const links = this.#links;
      const asset = links.assets.find((listed) => listed.id === id);
      if (!asset) throw new Refusal('That asset is no longer in the project.');
      const name = nameOfAsset(asset);
      const file = await this.#dialogs.chooseReplacement(name, this.#nearbyFolder);
      if (!file) return;
      await checkAssetFile(file);
      const kind = assetKindOf(name);
      if (kind && kind !== assetKindOf(file)) {
        throw new Refusal(`“${name}” can only be relinked to another ${kind}.`);
      }
      const assets = await relinked(links, asset, file);
      this.#apply(links, { assets, reason: 'relink' }, selection);
      const others = assets.length > 1 ? `, and found ${assets.length - 1} more near it` : '';
      this.#notify({ level: 'info', message: `Relinked “${name}”${others}.` });
    });
  }

  chooseFolder(selection: Selection): Promise<void> {
    this.#session.refuseIfLocked();
    return this.#files.withProject(async () => {
      const links = this.#links;
      const chosen = await this.#dialogs.chooseFolder(this.#nearbyFolder);
      if (!chosen) return;
      const assetFolder = realPath(chosen);
      const assets = await rebased(links, assetFolder);
      this.#apply(links, { assetFolder, assets, reason: 'folder' }, selection);
    });
  }

  collect(selection: Selection): Promise<void> {
    this.#session.refuseIfLocked();
    return this.#files.withSavedProject(
      () => this.#dialogs.confirmSaving(),
      async (file) => {
        const links = this.#links;
        this.#notify({ level: 'info', message: 'Collecting assets…' });
        const { assetFolder, assets, missing } = await collect(links, file);
        const count = assets.length - missing.length;
        if (count === 0) throw new Refusal('No asset’s file was found, so nothing was collected.');
        this.#apply(links, { assetFolder, assets, reason: 'collect' }, selection);
        const done = `Collected ${counted(count, 'asset')} in “${path.basename(assetFolder)}”.`;
        const left = `Missing, and so left out: ${missing.map(nameOfAsset).join(', ')}.`;
        if (missing.length === 0) this.#notify({ level: 'info', message: done });
        else this.#notify({ level: 'warning', message: `${done} ${left}` });
      },
    );
  }

  get #links(): AssetLinks {
    return this.#session.document.index.project;
  }

  /** Where dialogs start. */
  get #nearbyFolder(): string | undefined {
    const { assetFolder } = this.#links;
    if (assetFolder !== NO_FOLDER && fs.existsSync(assetFolder)) return assetFolder;
    return this.#session.source && path.dirname(this.#session.source.path);
  }

  /** `from` are the links that the change was worked out from. */
  #apply(from: AssetLinks, change: Relinking, selection: Selection): void {
    const { assets, assetFolder } = this.#links;
    if (assets !== from.assets || assetFolder !== from.assetFolder) {
      throw new Refusal('The assets were changed in the meantime. Try again.');
    }
    this.#session.document.execute({ type: 'relinkAssets', ...change }, selection);
  }
}
