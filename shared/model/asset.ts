import { z } from 'zod';
import { id } from './fields';

export const assetSchema = z.strictObject({
  id,
  path: z.string().min(1).describe('From the asset folder, with forward slashes.'),
});

/** A file that the project uses, and does not hold. */
export type Asset = z.output<typeof assetSchema>;

export type AssetId = string;

export const assetId = id.describe('The id of an asset.');

/** The file's name, without its folders. */
export function nameOfAsset({ path }: Asset): string {
  return path.split(/[/\\]/).at(-1)!;
}
