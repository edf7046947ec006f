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

export function copyOfPage(page: ItemPage = {}): ItemPage {
  return copyOfSlots(page, PAGE_SIZE);
}

export function copyOfVolume(volume: Volume): Volume {
  return copyOfSlots(volume, VOLUME_SIZE);
}

/** Several times quicker than a spread, which treats each slot as a named property. */
function copyOfSlots<T>(slots: Record<number, T>, count: number): Record<number, T> {
  const copy: Record<number, T> = {};
  // From the top down, so that the copy is given all its room at once.
  for (let slot = count - 1; slot >= 0; slot--) {
    const value = slots[slot];
    // A test of truth would fetch the value from memory.
    if (value !== undefined) copy[slot] = value;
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
