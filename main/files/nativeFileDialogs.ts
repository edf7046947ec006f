import path from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { EXPORT_FORMATS } from '../../shared/formats/exportFormats';
import { askUser, confirmRisk } from '../window/askUser';
import { PROJECT_FILE, type FileDialogs } from './FileDialogs';

/** Only a filter for the dialog: a file's format is told by its content. */
const READ_EXTENSIONS = [
  ...[PROJECT_FILE, ...EXPORT_FORMATS].map(({ extension }) => extension),
  ...['midi', 'kar', 'rmi', 'smf', 'tsv', 'txt', 'edl', 'geojson', 'bak'],
];

/** The system's own dialogs, in front of `window`. */
export function nativeFileDialogs(window: BrowserWindow): FileDialogs {
  return {
    async chooseToOpen(title, folder) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        ...(folder && { defaultPath: folder }),
        properties: ['openFile'],
        filters: [
          { name: 'Files that Cuelane reads', extensions: READ_EXTENSIONS },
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
        filters: types.map(({ name, extension }) => ({ name, extensions: [extension] })),
      });
      return canceled ? undefined : filePath;
    },

    confirmReplacing(file) {
      return confirmRisk(window, 'Replace', {
        title: 'Replace File',
        message: `“${path.basename(file)}” already exists. Replace it?`,
      });
    },

    async askAboutChangedFile(file) {
      const response = await askUser(window, {
        title: 'File Changed',
        message: `Another program has changed “${path.basename(file)}”. Overwrite it?`,
        detail: 'Save As keeps both versions.',
        buttons: ['&Overwrite', '&Save As…', 'Cancel'],
        defaultId: 1,
        cancelId: 2,
      });
      return (['overwrite', 'saveAs'] as const)[response] ?? 'cancel';
    },

    async askAboutEdits(projectName) {
      const response = await askUser(window, {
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
