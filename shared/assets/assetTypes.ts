type AssetKind = 'sound' | 'image';

/** The media type of each extension that an asset may have. */
const MEDIA_TYPES = new Map([
  ['wav', 'audio/wav'],
  ['mp3', 'audio/mpeg'],
  ['flac', 'audio/flac'],
  ['ogg', 'audio/ogg'],
  ['oga', 'audio/ogg'],
  ['opus', 'audio/ogg'],
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['svg', 'image/svg+xml'],
]);

export const ASSET_EXTENSIONS = [...MEDIA_TYPES.keys()];

export function mediaTypeOf(path: string): string | undefined {
  return MEDIA_TYPES.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');
}

/** Told by the name. Undefined for a file that cannot be an asset. */
export function assetKindOf(path: string): AssetKind | undefined {
  const type = mediaTypeOf(path);
  return type === undefined ? undefined : type.startsWith('audio/') ? 'sound' : 'image';
}
