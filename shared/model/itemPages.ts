import type { Item, ItemKey } from './item';

export const PAGE_SIZE = 256;
/** In pages. */
export const VOLUME_SIZE = 64;

export type ItemPage = Record<number, Item>;

export type Volume = Record<number, ItemPage>;

/**
 * All of a project's items, by key, in volumes of pages. An immutable edit copies three short
 * records, where a single record or array would copy everything. No volume or page is empty.
 */
export type ItemPages = Record<number, Volume>;

export function volumeOf(key: ItemKey): number {
  return Math.floor(key / (PAGE_SIZE * VOLUME_SIZE));
}

/** Within its volume. */
export function pageOf(key: ItemKey): number {
  return Math.floor(key / PAGE_SIZE) % VOLUME_SIZE;
}

export function slotOf(key: ItemKey): number {
  return key % PAGE_SIZE;
}

export function findItem(pages: ItemPages, key: ItemKey): Item | undefined {
  return pages[volumeOf(key)]?.[pageOf(key)]?.[slotOf(key)];
}

/** Several times quicker than a spread, which treats each slot as a named property. */
export function copyOfPage(page: ItemPage | undefined): ItemPage {
  const copy: ItemPage = {};
  for (let slot = 0; slot < PAGE_SIZE; slot++) {
    const item = page?.[slot];
    if (item) copy[slot] = item;
  }
  return copy;
}

export function pagesOf(items: Iterable<Item>): ItemPages {
  const pages: ItemPages = {};
  for (const item of items) {
    const volume = (pages[volumeOf(item.key)] ??= {});
    (volume[pageOf(item.key)] ??= {})[slotOf(item.key)] = item;
  }
  return pages;
}

/** In order of key. */
export function allItems(pages: ItemPages): Item[] {
  const items: Item[] = [];
  for (const volume of Object.values(pages)) {
    for (const page of Object.values(volume)) items.push(...Object.values(page));
  }
  return items;
}
