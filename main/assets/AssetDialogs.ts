/** The questions that working with assets puts to the user. `folder` is where to start looking. */
export interface AssetDialogs {
  chooseFiles(folder: string | undefined): Promise<string[]>;
  chooseReplacement(name: string, folder: string | undefined): Promise<string | undefined>;
  chooseFolder(folder: string | undefined): Promise<string | undefined>;
  confirmSaving(): Promise<boolean>;
}
