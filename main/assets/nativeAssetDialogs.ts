import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import { ASSET_EXTENSIONS } from '../../shared/assets/assetTypes';
import { askUser } from '../window/askUser';
import type { AssetDialogs } from './AssetDialogs';

// Linux matches extensions by case, and recorders like capitals.
const extensions = ASSET_EXTENSIONS.flatMap((extension) => [extension, extension.toUpperCase()]);
const filters = [{ name: 'Sounds and images', extensions }];

/** The system's own dialogs, in front of `window`. */
export function nativeAssetDialogs(window: BrowserWindow): AssetDialogs {
  async function choose(folder: string | undefined, options: OpenDialogOptions): Promise<string[]> {
    const start = folder ? { defaultPath: folder } : {};
    return (await dialog.showOpenDialog(window, { ...start, ...options })).filePaths;
  }

  return {
    chooseFiles: (folder) =>
      choose(folder, { title: 'Add Assets', properties: ['openFile', 'multiSelections'], filters }),

    async chooseReplacement(name, folder) {
      const title = `Relink ${name}`;
      return (
        await choose(folder, { title, message: title, properties: ['openFile'], filters })
      )[0];
    },

    async chooseFolder(folder) {
      return (await choose(folder, { title: 'Asset Folder', properties: ['openDirectory'] }))[0];
    },

    async confirmSaving() {
      const response = await askUser(window, {
        type: 'none',
        title: 'Collect Assets',
        message: 'Save the project first?',
        detail: 'The assets are copied into a folder beside its file.',
        buttons: ['&Save', 'Cancel'],
        defaultId: 0,
        cancelId: 1,
      });
      return response === 0;
    },
  };
}
