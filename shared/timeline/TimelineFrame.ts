/** An event's place on a timeline, in the timeline's unit. It follows the event as that moves. */
export interface TimelineFrame<E> {
  readonly time: number;
  /** 0 for a point. */
  readonly duration: number;
  readonly event: E;
}
