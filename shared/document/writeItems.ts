import { castDraft, type Draft } from 'immer';
import { groupBy } from '../model/groupBy';
import type { Item, ItemKey } from '../model/item';
import {
  copyOfPage,
  pageOf,
  slotOf,
  volumeOf,
  type ItemPage,
  type ItemPages,
  type Volume,
} from '../model/itemPages';

/** The new state of each item that an edit touches; undefined removes it. */
export type ItemWrites = Map<ItemKey, Item | undefined>;

/** With more writes than this in a page, one patch for the page is cheaper than one for each. */
const MOST_SINGLE_WRITES = 48;

export function writeItems(draft: Draft<ItemPages>, pages: ItemPages, writes: ItemWrites): void {
  for (const [number, keys] of groupBy(writes.keys(), volumeOf)) {
    const volume = (draft[number] ??= {});
    writePages(volume, pages[number] ?? {}, groupBy(keys, pageOf), writes);
    const mayBeEmpty = keys.every((key) => !writes.get(key));
    if (mayBeEmpty && Object.keys(volume).length === 0) delete draft[number];
  }
}

function writePages(
  draft: Draft<Volume>,
  pages: Volume,
  keysByPage: Map<number, ItemKey[]>,
  writes: ItemWrites,
): void {
  const writeInto = (page: ItemPage, keys: readonly ItemKey[]): ItemPage => {
    for (const key of keys) {
      const item = writes.get(key);
      if (item) page[slotOf(key)] = item;
      else delete page[slotOf(key)];
    }
    return page;
  };

  for (const [number, keys] of keysByPage) {
    const page = pages[number];
    const isEmptied =
      keys.every((key) => !writes.get(key)) &&
      Object.values(page ?? {}).every(({ key }) => writes.has(key));
    if (isEmptied) delete draft[number];
    else if (page && keys.length <= MOST_SINGLE_WRITES) writeInto(draft[number]!, keys);
    else draft[number] = castDraft(writeInto(copyOfPage(page), keys));
  }
}
