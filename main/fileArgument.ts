/**
 * The file named on Electron's command line. Flags may come anywhere, and an app that is not
 * packaged has its own folder as the first argument.
 */
export function fileArgument(argv: readonly string[], hasAppFolder: boolean): string | undefined {
  return argv.slice(1).filter((argument) => !argument.startsWith('-'))[hasAppFolder ? 1 : 0];
}
