import path from 'node:path';
import { dialog, type BrowserWindow, type FileFilter, type MessageBoxOptions } from 'electron';
import { EXPORT_FORMATS, type FileType } from '../../shared/formats/exportFormats';
import { PROJECT_FILE, type FileDialogs } from './FileDialogs';

/** The system's own dialogs, in front of `window`. */
export function nativeFileDialogs(window: BrowserWindow): FileDialogs {
  async function ask(question: MessageBoxOptions): Promise<number> {
    const style = { type: 'warning', noLink: true, normalizeAccessKeys: true } as const;
    return (await dialog.showMessageBox(window, { ...style, ...question })).response;
  }

  return {
    async chooseToOpen(folder) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: 'Open',
        ...(folder && { defaultPath: folder }),
        properties: ['openFile'],
        filters: [
          filterFor('Projects, sequences and storyboards', PROJECT_FILE, ...EXPORT_FORMATS),
          { name: 'All files', extensions: ['*'] },
        ],
      });
      return filePaths[0];
    },

    async chooseToWrite(title, suggestion, types) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath: suggestion,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
        filters: types.map((type) => filterFor(type.name, type)),
      });
      return canceled ? undefined : filePath;
    },

    async confirmReplacing(file) {
      const response = await ask({
        title: 'Replace File',
        message: `“${path.basename(file)}” already exists. Replace it?`,
        buttons: ['&Replace', 'Cancel'],
        defaultId: 1,
        cancelId: 1,
      });
      return response === 0;
    },

    async askAboutEdits(projectName) {
      const response = await ask({
        title: 'Unsaved Changes',
        message: `Save the changes to “${projectName}”?`,
        detail: 'If you don’t save them, they will be lost.',
        buttons: ['&Save', "&Don't Save", 'Cancel'],
        defaultId: 0,
        cancelId: 2,
      });
      return (['save', 'discard'] as const)[response] ?? 'cancel';
    },
  };
}

function filterFor(name: string, ...types: FileType[]): FileFilter {
  return { name, extensions: types.map((type) => type.extension) };
}
