import { randomUUID } from 'node:crypto';
import type { OutputHost } from '../../shared/outputs/OutputHost';
import type { Clock } from '../../shared/playback/Clock';
import { MILLISECOND } from '../../shared/timeline/time';
import { NativeMidi } from './NativeMidi';
import { NodeUdpLink } from './NodeUdpLink';

export function nodeOutputHost(clock: Clock): OutputHost {
  return {
    midi: new NativeMidi(),
    now: () => clock.now(),
    setTimer(delay, callback) {
      const timer = setTimeout(callback, Math.max(0, Math.ceil(delay / MILLISECOND)));
      return () => clearTimeout(timer);
    },
    openUdp: (host, port, onCondition) => new NodeUdpLink(host, port, onCondition),
    newUuid: () => Buffer.from(randomUUID().replaceAll('-', ''), 'hex'),
  };
}
