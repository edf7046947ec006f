import type { TimerChain } from './Timer';

/** One showing of a frame, with timers and a model of its own. Once it ends, it does nothing. */
export interface Frame<Model> extends TimerChain {
  readonly id: string;
  readonly title: string;
  /** This showing's copy. Restoring a snapshot puts another in its place. */
  readonly model: Model;
  /** Time since the frame began. A timer sees the time at which it was due. */
  readonly playhead: number;
  /** Saves the playhead, the model and the timers. A timer that calls this is saved as still due. */
  snapshot(): FrameSnapshot;
  /** Goes back to a snapshot, and discards it and all later ones. */
  restore(snapshot: FrameSnapshot): void;
  /** Restores the newest snapshot but `steps - 1`, or the oldest if there are too few. */
  rollback(steps?: number): void;
  /** Whether there are at least this many snapshots. */
  rollbackable(steps?: number): boolean;
}

export interface FrameSnapshot {
  readonly playhead: number;
}
