import type { TimelineFrame } from '../timeline/TimelineFrame';

/** Hears of a timeline's playback. Every callback is optional. */
export interface PlaybackListener<E = unknown> {
  onPlaybackStart?(): void;
  onPlaybackPaused?(): void;
  /** Follows `onPlaybackPaused` when the playhead reaches the end. */
  onPlaybackFinished?(): void;
  /** Once a unit while playing, at most 60 times a second, and on a scrub, a stop or the finish. */
  onPlayheadUpdated?(playhead: number): void;
  /** For events with a duration. Each begin gets one end. */
  onEventBegin?(frame: TimelineFrame<E>): void;
  onEventEnd?(frame: TimelineFrame<E>): void;
  /** Is given whatever an event or a listener throws. Playback goes on. */
  onError?(error: unknown): void;
}
