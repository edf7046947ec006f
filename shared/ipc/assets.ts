import type { AssetId } from '../model/asset';

/** What main found on disk for an asset. `path` is the whole path, for the user to read. */
export type AssetFile = { readonly id: AssetId; readonly path: string } & (
  | { readonly isFound: true; readonly size: number; readonly url: string }
  | { readonly isFound: false; readonly cause: string }
);
