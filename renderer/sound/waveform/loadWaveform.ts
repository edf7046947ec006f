import { Refusal } from '../../../shared/model/Refusal';
import { SoundFile } from '../SoundFile';
import type { Scan, ScanMessage } from './scan';
import { Waveform } from './Waveform';

/**
 * Reads a sound file through in a worker, reporting progress from 0 to 1. It rejects with a
 * `Refusal` if the file cannot be decoded, and with the signal's reason on abort.
 */
export async function loadWaveform(
  url: string,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Waveform> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./scan.worker.ts', import.meta.url), { type: 'module' });
  const scan = await new Promise<Scan>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    worker.onerror = () => reject(new Refusal('The decoder stopped while reading it.'));
    worker.onmessage = ({ data }: MessageEvent<ScanMessage>) => {
      if (data.type === 'progress') onProgress(data.share);
      else if (data.type === 'done') resolve(data.scan);
      else reject(new Refusal(data.cause));
    };
    worker.postMessage(url);
  }).finally(() => worker.terminate());

  let file: Promise<SoundFile> | undefined;
  return new Waveform(scan, async (from, to) =>
    (await (file ??= SoundFile.open(url))).read(from, to),
  );
}
