import { castDraft, type Draft } from 'immer';
import type { Item, ItemKey } from '../model/item';
import { pageOf, slotOf, type ItemPage, type ItemPages } from '../model/itemPages';

/** The new state of each item that an edit touches; undefined removes it. */
export type ItemWrites = Map<ItemKey, Item | undefined>;

/** With more writes than this in a page, one patch for the page is cheaper than one for each. */
const MOST_SINGLE_WRITES = 48;

export function writeItems(draft: Draft<ItemPages>, pages: ItemPages, writes: ItemWrites): void {
  const keysByPage = new Map<number, ItemKey[]>();
  for (const key of writes.keys()) {
    const keys = keysByPage.get(pageOf(key));
    if (keys) keys.push(key);
    else keysByPage.set(pageOf(key), [key]);
  }

  const writeInto = (page: ItemPage, keys: readonly ItemKey[]): ItemPage => {
    for (const key of keys) {
      const item = writes.get(key);
      if (item) page[slotOf(key)] = item;
      else delete page[slotOf(key)];
    }
    return page;
  };

  for (const [number, keys] of keysByPage) {
    const written = writeInto({ ...pages[number] }, keys);
    if (Object.keys(written).length === 0) delete draft[number];
    else if (pages[number] && keys.length <= MOST_SINGLE_WRITES) writeInto(draft[number]!, keys);
    else draft[number] = castDraft(written);
  }
}
