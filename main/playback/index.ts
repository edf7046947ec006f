// The utility process that keeps time, whatever main and the windows are busy with.
import type { MessagePortMain } from 'electron';
import { PlaybackServer } from '../../shared/playback/PlaybackServer';
import { MILLISECOND } from '../../shared/timeline/time';
import type { FromPlayback, ToPlayback } from './messages';
import { PreciseClock } from './PreciseClock';

const server = new PlaybackServer({
  clock: new PreciseClock(),
  setTimer(delay, callback) {
    const timer = setTimeout(callback, Math.ceil(delay / MILLISECOND));
    return () => clearTimeout(timer);
  },
  requestSnapshot: () => tellMain({ type: 'resync' }),
});

process.parentPort.on('message', ({ data, ports }) => {
  const message = data as ToPlayback;
  switch (message.type) {
    case 'document':
      return server.receive(message.json);
    case 'connect':
      return ports.forEach(serve);
    case 'stop':
      server.stop();
      return tellMain({ type: 'stopped' });
  }
});

function serve(port: MessagePortMain): void {
  const connection = server.connect((report) => port.postMessage(report));
  port.on('message', ({ data }) => connection.request(data));
  port.on('close', () => connection.close());
  port.start();
}

function tellMain(message: FromPlayback): void {
  process.parentPort.postMessage(message);
}
