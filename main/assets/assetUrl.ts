import type { AssetId } from '../../shared/model/asset';

export const ASSET_SCHEME = 'cuelane-asset';

const PREFIX = `${ASSET_SCHEME}://project/?`;

/** It holds no path. `version` only gives a changed file a new address. */
export function assetUrl(id: AssetId, version: string): string {
  return PREFIX + new URLSearchParams({ id, version }).toString();
}

export function assetIdIn(url: string): AssetId | undefined {
  return (url.startsWith(PREFIX) && new URL(url).searchParams.get('id')) || undefined;
}
