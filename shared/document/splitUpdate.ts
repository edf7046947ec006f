import type { Patch } from 'immer';
import type { DocumentMessage } from './Replica';

/** About a thousand items, which a replica takes in within a few milliseconds. */
const PAGES_A_PART = 4;

/**
 * An update that adds or removes a great many items, as parts between which a replica can do other
 * work. Every item has its track after each part. Any other message is its own only part.
 */
export function splitUpdate(message: DocumentMessage): DocumentMessage[] {
  if ('project' in message) return [message];
  const isPage = ({ op, path }: Patch): boolean =>
    op !== 'replace' && path[0] === 'items' && path.length === 2;
  const pages = message.patches.filter(isPage);
  if (pages.length <= PAGES_A_PART || pages.some(({ op }) => op !== pages[0]!.op)) return [message];

  const parts: Patch[][] = [];
  for (let at = 0; at < pages.length; at += PAGES_A_PART) {
    parts.push(pages.slice(at, at + PAGES_A_PART));
  }
  const rest = message.patches.filter((patch) => !isPage(patch));
  if (pages[0]!.op === 'add') parts.unshift(rest);
  else parts.push(rest);
  const { revision } = message;
  return parts.map((patches, at) => ({ revision, patches, continues: at < parts.length - 1 }));
}
