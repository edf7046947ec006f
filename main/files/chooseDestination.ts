import fs from 'node:fs';
import path from 'node:path';
import { typeOfFile, type FileType } from '../../shared/formats/exportFormats';
import { Refusal } from '../../shared/model/Refusal';
import type { FileDialogs } from './FileDialogs';

/** Characters that some system does not allow in a file's name. */
const UNSAFE_IN_NAMES = /[\p{Cc}<>:"/\\|?*]/gu;

interface DestinationQuestion {
  readonly title: string;
  /** The first is for a name that has none of their extensions. */
  readonly types: readonly [FileType, ...FileType[]];
  /** Suggested as the file's name, without its extension. */
  readonly name: string;
  readonly folder: string | undefined;
  /** A file of another type that must not be written over. */
  readonly spare: string | undefined;
}

/** Asks where to write a file, and gives it its extension. Undefined if the user cancels. */
export async function chooseDestination(
  dialogs: FileDialogs,
  { title, types, name, folder = '', spare }: DestinationQuestion,
): Promise<string | undefined> {
  const ending = `.${types[0].extension}`;
  const suggestion = path.join(folder, name.replace(UNSAFE_IN_NAMES, '-') + ending);
  const chosen = await dialogs.chooseToWrite(title, suggestion, types);
  if (!chosen) return undefined;

  const file = typeOfFile(chosen, types) ? chosen : chosen + ending;
  if (!fs.existsSync(file)) return file;
  if (
    spare &&
    fs.existsSync(spare) &&
    fs.realpathSync.native(spare) === fs.realpathSync.native(file)
  ) {
    throw new Refusal(`This project came from “${path.basename(file)}”. Choose another name.`);
  }
  // The dialog asked only about the name as it was typed.
  return file === chosen || (await dialogs.confirmReplacing(file)) ? file : undefined;
}
