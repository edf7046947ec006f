import type { TransportStatus } from '../../shared/playback/transportState';

export const STATUS_NAMES: Record<TransportStatus, string> = {
  stopped: 'Stopped',
  playing: 'Playing',
  paused: 'Paused',
  waiting: 'Waiting',
  ended: 'Ended',
};
