import type { FileType } from '../../shared/formats/exportFormats';

export const PROJECT_FILE: FileType = { name: 'Cuelane project', extension: 'cuelane' };

/** The questions that working with files puts to the user. Cancelling a choice gives undefined. */
export interface FileDialogs {
  chooseToOpen(title: 'Open' | 'Import', folder: string | undefined): Promise<string | undefined>;
  /** The user has agreed to replace the file that this names, if there is one. */
  chooseToWrite(
    title: string,
    suggestion: string,
    types: readonly FileType[],
  ): Promise<string | undefined>;
  confirmReplacing(file: string): Promise<boolean>;
  askAboutChangedFile(file: string): Promise<'overwrite' | 'saveAs' | 'cancel'>;
  askAboutEdits(projectName: string): Promise<'save' | 'discard' | 'cancel'>;
}
