import type { Frame, FrameSnapshot } from './Frame';
import { timerChain, type TimerHost } from './timerChain';
import type { SavedTimers } from './TimerQueue';

interface FrameHost<Model> extends TimerHost {
  readonly isCurrent: () => boolean;
  readonly playhead: () => number;
  readonly copy: (model: Model) => Model;
  /** Puts the saved timers, and their playhead, in the place of the present ones. */
  readonly rewind: (timers: SavedTimers) => void;
}

/** Begins a showing of a frame, on a fresh copy of `original`. */
export function openFrame<Model>(
  { id, title }: Pick<Frame<Model>, 'id' | 'title'>,
  original: Model,
  host: FrameHost<Model>,
): Frame<Model> {
  let model = host.copy(original);
  const saves: { snapshot: FrameSnapshot; model: Model; timers: SavedTimers }[] = [];

  const restoreAt = (place: number): void =>
    host.edit(() => {
      const [save] = saves.splice(place);
      if (!save) return;
      model = save.model;
      host.rewind(save.timers);
    });

  return {
    ...timerChain(host),
    id,
    title,
    get model() {
      return model;
    },
    get playhead() {
      return host.playhead();
    },
    snapshot() {
      const snapshot = { playhead: host.playhead() };
      host.edit(() => {
        snapshot.playhead = host.playhead();
        saves.push({ snapshot, model: host.copy(model), timers: host.queue.save() });
      });
      return snapshot;
    },
    restore(snapshot) {
      const place = saves.findIndex((save) => save.snapshot === snapshot);
      if (place < 0) throw new RangeError('That snapshot was discarded, or is of another frame.');
      restoreAt(place);
    },
    rollback(steps = 1) {
      if (!Number.isInteger(steps) || steps < 1) {
        throw new RangeError(`The number of steps must be a whole number from 1: got ${steps}.`);
      }
      restoreAt(Math.max(0, saves.length - steps));
    },
    rollbackable: (steps = 1) => host.isCurrent() && steps <= saves.length,
  };
}
