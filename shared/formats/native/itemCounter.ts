import type { JsonObject } from '../json/jsonValues';

/** Hears what share of a file's items has been read, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** Some tens of milliseconds of reading. A smaller file is never told of. */
const ITEMS_A_STEP = 20_000;

/** Returns a function to call for each item that is read. `root` has not been checked yet. */
export function itemCounter(root: JsonObject, onProgress?: OnProgress): () => void {
  const total = [root, ...entriesOf(root, 'sequences')]
    .flatMap((sequence) => entriesOf(sequence, 'tracks'))
    .reduce<number>((sum, track) => sum + entriesOf(track, 'items').length, 0);
  let read = 0;
  return () => {
    if (++read % ITEMS_A_STEP === 0) onProgress?.(read / total);
  };
}

function entriesOf(owner: unknown, field: string): unknown[] {
  const entries = (owner as JsonObject | null)?.[field];
  if (Array.isArray(entries)) return entries;
  return typeof entries === 'object' && entries ? Object.values(entries) : [];
}
