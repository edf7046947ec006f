// Paths as projects hold them, whichever system wrote them.

export function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

/** On any system: `/show`, `C:\show` or `\\server\show`. */
export function isAbsoluteAnywhere(path: string): boolean {
  return /^([a-z]:)?[/\\]/i.test(path);
}

/** The same for names that some file system takes to be one. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

export function partsOf(path: string): string[] {
  return path.split(/[/\\]/);
}

/** Its endings, longest first: "show/a.wav" and "a.wav" of "C:\show\a.wav". */
export function tailsOf(path: string): string[] {
  const parts = partsOf(path).filter((part) => !/^([a-z]:|\.{0,2})$/i.test(part));
  return parts.map((_part, at) => parts.slice(at).join('/'));
}

/**
 * Where `neighbour` may be, given that the file at `from` has turned up elsewhere: at the same place
 * relative to it, or else beside it. Each is relative to that file’s new folder.
 */
export function placesOfNeighbour(neighbour: string, from: string): string[] {
  const [parts, folder] = [partsOf(neighbour), partsOf(from).slice(0, -1)];
  let shared = 0;
  while (shared < folder.length && foldName(folder[shared]!) === foldName(parts[shared] ?? '')) {
    shared++;
  }
  const route = [...folder.slice(shared).map(() => '..'), ...parts.slice(shared)];
  return [route.join('/'), parts.at(-1)!];
}
