import type { Micros } from '../../../shared/timeline/time';
import type { SoundFile } from '../SoundFile';
import { pyramidOf, silentPeaks, writePeaks, type Pyramid } from './peaks';

/** Frames in a run of the finest peaks. An hour at 48 kHz then takes 7 MB. */
const STEP = 256;
const PROGRESS_REPORTS = 50;

/** What is kept of a sound file once it has been read through. */
export interface Scan {
  readonly duration: Micros;
  readonly sampleRate: number;
  readonly pyramid: Pyramid;
}

export type ScanMessage =
  | { readonly type: 'progress'; readonly share: number }
  | { readonly type: 'done'; readonly scan: Scan }
  | { readonly type: 'failed'; readonly cause: string };

/** Holds only one block of samples at a time. */
export async function scan(
  file: Pick<SoundFile, 'duration' | 'sampleRate' | 'frames' | 'stream'>,
  onProgress: (share: number) => void,
): Promise<Scan> {
  const peaks = silentPeaks(file.frames, STEP);
  let reports = 0;
  for await (const { frame, pcm } of file.stream()) {
    writePeaks(peaks, frame, pcm);
    const due = Math.floor((frame / file.frames) * PROGRESS_REPORTS);
    if (due > reports) onProgress((reports = due) / PROGRESS_REPORTS);
  }
  return { duration: file.duration, sampleRate: file.sampleRate, pyramid: pyramidOf(peaks) };
}
