// Scans the one URL that it is sent. Whoever started it ends it.
import { messageOf } from '../../../shared/model/Refusal';
import { SoundFile } from '../SoundFile';
import { scan, type ScanMessage } from './scan';

function report(message: ScanMessage, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

async function scanFile(url: string): Promise<void> {
  try {
    const file = await SoundFile.open(url);
    const result = await scan(file, (share) => report({ type: 'progress', share }));
    const buffers = result.pyramid.flatMap(({ lows, highs }) => [lows.buffer, highs.buffer]);
    report({ type: 'done', scan: result }, buffers);
  } catch (error) {
    report({ type: 'failed', cause: messageOf(error) });
  }
}

self.onmessage = ({ data }: MessageEvent<string>) => void scanFile(data);
