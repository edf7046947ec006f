import { VOLUME_SIZE, type Volume } from '../model/itemPages';
import type { DocumentMessage } from './Replica';
import type { Patch } from './withPatches';

/** About a thousand items, which a replica takes in within a few milliseconds. */
const PAGES_A_PART = 4;

/**
 * An update that adds or removes a great many items, as parts between which a replica can do other
 * work. Every item has its track after each part. Any other message is its own only part.
 */
export function splitUpdate(message: DocumentMessage): DocumentMessage[] {
  if ('project' in message) return [message];
  const patches = message.patches.flatMap(pageByPage);
  const pages = patches.filter((patch) => addsOrRemoves(patch, 'page'));
  if (pages.length <= PAGES_A_PART || pages.some(({ op }) => op !== pages[0]!.op)) return [message];

  const parts: Patch[][] = [];
  for (let at = 0; at < pages.length; at += PAGES_A_PART) {
    parts.push(pages.slice(at, at + PAGES_A_PART));
  }
  const rest = patches.filter((patch) => !addsOrRemoves(patch, 'page'));
  if (pages[0]!.op === 'add') parts.unshift(rest);
  else parts.push(rest);
  const { revision } = message;
  return parts.map((part, at) => ({ revision, patches: part, continues: at < parts.length - 1 }));
}

function addsOrRemoves(patch: Patch, level: 'volume' | 'page'): boolean {
  if (patch.op !== 'add' && patch.op !== 'remove') return false;
  return patch.path[0] === 'items' && patch.path.length === (level === 'volume' ? 2 : 3);
}

/** A volume comes empty and is then filled, or is emptied before it goes. */
function pageByPage(patch: Patch): Patch[] {
  if (patch.op === 'shift' || !addsOrRemoves(patch, 'volume')) return [patch];
  const { op, path } = patch;
  if (op === 'remove') {
    const pages = Array.from({ length: VOLUME_SIZE }, (_, page) => ({ op, path: [...path, page] }));
    return [...pages, patch];
  }
  const pages = Object.entries(patch.value as Volume);
  return [
    { op, path, value: {} },
    ...pages.map(([page, value]) => ({ op, path: [...path, page], value })),
  ];
}
