import { protocol } from 'electron';
import { assetResponse, type PathOfAsset } from './assetResponse';
import { ASSET_SCHEME } from './assetUrl';

/** Must be called before the app is ready. */
export function registerAssetScheme(): void {
  const privileges = {
    standard: true,
    secure: true,
    stream: true,
    supportFetchAPI: true,
    corsEnabled: true,
  };
  protocol.registerSchemesAsPrivileged([{ scheme: ASSET_SCHEME, privileges }]);
}

/** The one way in which windows get at assets. */
export function serveAssets(pathOf: PathOfAsset): void {
  protocol.handle(ASSET_SCHEME, (request) => assetResponse(request, pathOf));
}
