import fs from 'node:fs';
import path from 'node:path';
import { partsOf, withForwardSlashes } from '../../shared/assets/paths';
import { isForeign } from './locate';

/** The asset folder of an open project that has none yet. Its assets then have absolute paths. */
export const NO_FOLDER = '.';

/**
 * The name of `file` as seen from `folder`, with forward slashes. Of the routes that its symbolic
 * links allow, it takes the one that climbs least, which is likeliest to survive a move.
 */
export function relativeName(folder: string, file: string): string {
  if (folder === NO_FOLDER || isForeign(folder) || isForeign(file)) return withForwardSlashes(file);
  const routes = [path.relative(folder, file)];
  for (let above = file; path.dirname(above) !== above;) {
    above = path.dirname(above);
    routes.push(path.relative(folder, path.join(realPath(above), path.relative(above, file))));
  }
  // On Windows there is no route to another drive, and `relative` gives the whole path.
  const climb = (route: string): number =>
    path.isAbsolute(route) ? Number.MAX_SAFE_INTEGER : partsOf(route).lastIndexOf('..');
  return withForwardSlashes(routes.sort((a, b) => climb(a) - climb(b))[0]!) || '.';
}

/** The folder that a file is really in, or will be in once it is written. */
export function realFolderOf(file: string): string {
  return realPath(path.dirname(realPath(file)));
}

/** Without symbolic links, as far as it exists. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return path.resolve(file);
  }
}
