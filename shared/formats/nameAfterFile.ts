/** A sequence's name: its file's, without the folder or an extension such as `.events.json`. */
export function nameAfterFile(path: string): string {
  const fileName = path.split(/[\\/]/).at(-1)!;
  return fileName.replace(/(?:\.(?:events|geo|storyline)\.json|\.\w+)$/i, '') || fileName;
}
