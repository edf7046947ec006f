import type { PlaybackRequest } from '../ipc/playbackPort';
import type { Conductor } from './Conductor';

/** For those with no stage to confirm on: to choose a response is to evaluate it and go on. */
export function answerInFull(
  player: Pick<Conductor, 'flow' | 'perform'>,
  request: PlaybackRequest,
): void {
  const { hold } = player.flow;
  if (request.type !== 'choose' || hold?.type !== 'question') return player.perform(request);
  if (!hold.result) {
    player.perform(request);
    player.perform({ type: 'evaluate' });
  }
  player.perform({ type: 'proceed' });
}
