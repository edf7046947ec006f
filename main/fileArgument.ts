import { fileURLToPath } from 'node:url';

/**
 * The file named on Electron's command line. Flags may come anywhere, and an app that is not
 * packaged has its own folder as the first argument.
 */
export function fileArgument(argv: readonly string[], hasAppFolder: boolean): string | undefined {
  const file = argv.slice(1).filter((argument) => !argument.startsWith('-'))[hasAppFolder ? 1 : 0];
  return file && asPath(file);
}

/** A Linux desktop may hand over a URL. */
function asPath(file: string): string {
  try {
    return file.startsWith('file://') ? fileURLToPath(file) : file;
  } catch {
    // It names nothing on this computer, as opening it will say.
    return file;
  }
}
