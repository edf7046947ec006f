import type { PlaybackRequest } from '../ipc/playbackPort';
import { Refusal } from '../model/Refusal';
import type { Outputs } from '../outputs/Outputs';
import type { Performance } from './Performance';

/** Carries out a request that needs no more than a transport, and refuses any other. */
export function workTransport(
  transport: Performance['transport'],
  outputs: Outputs | undefined,
  request: PlaybackRequest,
): void {
  const { status } = transport.state;
  switch (request.type) {
    case 'play':
      if (status === 'stopped' || status === 'ended') outputs?.insist();
      return transport.play();
    case 'pause':
    case 'stop':
      return transport[request.type]();
    case 'playPause':
      return workTransport(transport, outputs, { type: status === 'playing' ? 'pause' : 'play' });
    case 'playFromStart':
      transport.stop();
      return workTransport(transport, outputs, { type: 'play' });
    case 'seek':
      outputs?.insist();
      return transport.seek(request.time);
    case 'scrub':
      return transport.seek(request.time, { scrub: true });
    case 'setRate':
      return transport.setRate(request.rate);
    default:
      throw new Refusal('Only the editor can do that.');
  }
}
