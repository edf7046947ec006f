// The utility process that keeps time, whatever main and the windows are busy with.
import type { MessageEvent, MessagePortMain } from 'electron';
import { isRunning, type Checkpoint } from '../../shared/playback/checkpoint';
import { PlaybackServer } from '../../shared/playback/PlaybackServer';
import { MILLISECOND } from '../../shared/timeline/time';
import { collectAfterOpening } from '../collectAfterOpening';
import { listenUdp } from './listenUdp';
import type { FromPlayback, ToPlayback } from './messages';
import { nodeOutputHost } from './nodeOutputHost';
import { paced } from './paced';
import { PreciseClock } from './PreciseClock';
import { raisePriority } from './raisePriority';

raisePriority();

const clock = new PreciseClock();
let isShowRunning = false;

const server = new PlaybackServer({
  ...nodeOutputHost(clock),
  clock,
  listenUdp,
  soundLead: 80 * MILLISECOND,
  keepProgress: (saved) => tellMain({ type: 'progress', saved }),
  keepCheckpoint,
  requestSnapshot: () => tellMain({ type: 'resync' }),
});

process.parentPort.on(
  'message',
  paced(receive, () => clock.now()),
);

function receive({ data, ports }: MessageEvent): void {
  const message = data as ToPlayback;
  switch (message.type) {
    case 'document':
      server.receive(message.json);
      return isShowRunning ? undefined : collectAfterOpening(message.json.length);
    case 'access':
      return server.setAccess(message.access);
    case 'connect':
      return ports.forEach(serve);
    case 'restoreProgress':
      return server.restoreProgress(message.saved);
    case 'askForProgress':
      return server.sendProgress();
    case 'resume':
      tellMain({ type: 'resumed', text: server.resume(message.checkpoint) });
      return server.keepCheckpoint();
    case 'suspend':
      return server.suspend();
    case 'ping':
      return tellMain({ type: 'pong' });
    case 'stop':
      return void server.stop().then(() => tellMain({ type: 'stopped' }));
  }
}

function serve(port: MessagePortMain): void {
  const connection = server.connect((reports) => port.postMessage(reports));
  port.on('message', ({ data }) => connection.request(data));
  port.on('close', () => connection.close());
  port.start();
}

function keepCheckpoint(checkpoint: Checkpoint): void {
  isShowRunning = isRunning(checkpoint.state);
  tellMain({ type: 'checkpoint', checkpoint });
}

function tellMain(message: FromPlayback): void {
  process.parentPort.postMessage(message);
}
