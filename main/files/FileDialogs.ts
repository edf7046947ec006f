export interface FileType {
  readonly name: string;
  /** Without the dot. */
  readonly extension: string;
}

export const PROJECT_FILE: FileType = { name: 'Cuelane project', extension: 'cuelane' };
export const SEQUENCE_FILE: FileType = { name: 'Sequence JSON', extension: 'json' };

/** The questions that working with files puts to the user. Cancelling a choice gives undefined. */
export interface FileDialogs {
  chooseToOpen(folder: string | undefined): Promise<string | undefined>;
  /** The user has agreed to replace the file that this names, if there is one. */
  chooseToWrite(title: string, suggestion: string, type: FileType): Promise<string | undefined>;
  confirmReplacing(file: string): Promise<boolean>;
  askAboutEdits(projectName: string): Promise<'save' | 'discard' | 'cancel'>;
}
