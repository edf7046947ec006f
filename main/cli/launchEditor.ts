import path from 'node:path';
import { runElectron } from '../../build/electron/launchElectron';

/** Opens the editor that was built with this command line, and resolves to its exit code. */
export async function launchEditor(file: string | undefined): Promise<number> {
  const appFolder = path.dirname(__dirname);
  return runElectron(appFolder, file === undefined ? [] : [path.resolve(file)]);
}
