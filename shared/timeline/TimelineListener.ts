/** Hears of changes to a timeline. Every callback is optional. */
export interface TimelineListener<E> {
  /** Throw to veto the change: nothing has been altered yet. */
  beforeTimelineChanged?(): void;
  onEventAdded?(time: number, event: E): void;
  /** Room was made: what was at or after `time` is now `interval` later. */
  onEventInserted?(time: number, interval: number): void;
  /** Is given the event as it is before the change. */
  beforeEventModified?(time: number, event: E): void;
  onEventModified?(time: number, event: E): void;
  onEventShifted?(oldTime: number, newTime: number, event: E): void;
  onEventRemoved?(time: number, event: E): void;
  onDurationChanged?(oldDuration: number, newDuration: number): void;
  onTimelineCleared?(): void;
  onTimelineChanged?(): void;
}
