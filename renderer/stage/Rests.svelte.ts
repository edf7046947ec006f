import { untrack } from 'svelte';
import type { Rest } from '../../shared/stage/picture';
import { MILLISECOND, type Micros } from '../../shared/timeline/time';
import type { PlaybackLink } from '../editor/PlaybackLink.svelte';

/** Earlier rests matter only to a fade that is still going, so few are kept. */
const MOST_KEPT = 16;

/**
 * Times the playhead's rests on the wall clock. They are remembered as it moves on, so that what
 * has faded in stays in. Make it while a component is being set up.
 */
export class Rests {
  all: readonly Rest[] = $state.raw([]);

  constructor(playback: PlaybackLink) {
    const lap = $derived(`${playback.state.sequence} ${playback.state.pass}`);
    const position = $derived(playback.state.position);
    const isResting = $derived(
      !playback.isPlaying && Boolean(playback.flow.hold ?? playback.flow.stepped),
    );

    $effect.pre(() => {
      void lap;
      this.all = [];
    });
    $effect.pre(() => {
      void lap;
      const isOver = playback.isAtRest && !isResting;
      const passed = untrack(() => this.all).filter(({ time }) => time <= position);
      this.all = isOver ? [] : passed;
      return isResting ? this.#time(position, passed.slice(-MOST_KEPT)) : undefined;
    });
  }

  /** Returns a function that ends the rest. */
  #time(time: Micros, earlier: readonly Rest[]): () => void {
    const began = performance.now();
    const tick = (): void => {
      this.all = [...earlier, { time, lasted: (performance.now() - began) * MILLISECOND }];
      frame = requestAnimationFrame(tick);
    };
    let frame = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(frame);
  }
}
