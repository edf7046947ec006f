import type { PlaybackState } from '../../shared/ipc/playbackPort';
import { ENDLESS } from '../../shared/model/sequence';

/** "Pass 2 of 3", or nothing for a sequence that plays once or has not started. */
export function passText({ status, pass, looping }: PlaybackState, loops: number): string {
  if (loops === 1 || status === 'stopped') return '';
  if (loops === ENDLESS || looping) return `Pass ${pass + 1}`;
  return `Pass ${Math.min(pass + 1, loops)} of ${loops}`;
}
