import type { Resources } from '../model/resources';

/** Where a project's assets are. */
export type AssetLinks = Readonly<Pick<Resources, 'assetFolder' | 'assets'>>;
