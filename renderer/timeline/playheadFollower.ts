import type { TransportStatus } from '../../shared/playback/transportState';
import type { Micros } from '../../shared/timeline/time';
import type { Viewport } from './Viewport.svelte';

/**
 * Returns a function to call as the playhead moves. It turns the page when the playhead leaves the
 * view. A person who scrolls away is left there, until playback next starts or stops.
 */
export function playheadFollower(
  viewport: Pick<Viewport, 'shows' | 'turnTo'>,
): (position: Micros, status: TransportStatus, isWanted: boolean) => void {
  let previous = { position: 0, status: 'stopped' };
  return (position, status, isWanted) => {
    const hasStartedOrStopped = status !== previous.status && status !== 'paused';
    const wasInView = viewport.shows(previous.position);
    if (isWanted && (wasInView || hasStartedOrStopped) && !viewport.shows(position)) {
      viewport.turnTo(position);
    }
    previous = { position, status };
  };
}
