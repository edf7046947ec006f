import type { Cue } from '../model/item';

/** What messages call a cue. */
export function quotedName({ label, id }: Cue): string {
  return `“${label || id}”`;
}
