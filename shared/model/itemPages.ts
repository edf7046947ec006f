import type { Item, ItemKey } from './item';

const PAGE_SIZE = 256;

export type ItemPage = Record<number, Item>;

/**
 * All of a project's items, by key, in pages. An immutable edit copies one page and the list of
 * pages, where a single record or array would copy everything. No page is empty.
 */
export type ItemPages = Record<number, ItemPage>;

export function pageOf(key: ItemKey): number {
  return Math.floor(key / PAGE_SIZE);
}

export function slotOf(key: ItemKey): number {
  return key % PAGE_SIZE;
}

export function findItem(pages: ItemPages, key: ItemKey): Item | undefined {
  return pages[pageOf(key)]?.[slotOf(key)];
}

export function pagesOf(items: Iterable<Item>): ItemPages {
  const pages: ItemPages = {};
  for (const item of items) (pages[pageOf(item.key)] ??= {})[slotOf(item.key)] = item;
  return pages;
}

/** In order of key. */
export function allItems(pages: ItemPages): Item[] {
  const items: Item[] = [];
  for (const page of Object.values(pages)) items.push(...Object.values(page));
  return items;
}
