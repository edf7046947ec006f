import { assetKindOf } from '../../shared/assets/assetTypes';
import { loadWaveform } from '../sound/waveform/loadWaveform';
import type { Waveform } from '../sound/waveform/Waveform';

/** Proves that a file can be decoded. Resolves to its waveform, unless it is an image. */
export async function loadAsset(
  { path, url }: { path: string; url: string },
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Waveform | undefined> {
  if (assetKindOf(path) !== 'image') return loadWaveform(url, signal, onProgress);
  const image = new Image();
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error('It is not an image that Cuelane can show.'));
    image.src = url;
  });
  return undefined;
}
