// The library. Whatever is exported here must keep working in every later release.
export { FramePlayer, type FrameListener, type FramePlayerOptions } from './library/FramePlayer';
export { ManualClock, type ManualClockOptions } from './library/ManualClock';
export type { PlaybackListener } from './library/PlaybackListener';
export type { CurveValues, SequenceEvents, SequenceStatus } from './library/SequenceEvents';
export { SequencePlayer, type SequencePlayerOptions } from './library/SequencePlayer';
export type { ContextOf, TimelineEvent } from './library/TimelineEvent';
export { TimelinePlayer, type TimelinePlayerOptions } from './library/TimelinePlayer';
export { Timeline, type TimelineOptions } from './timeline/Timeline';
export type { TimelineFrame } from './timeline/TimelineFrame';
export type { TimelineListener } from './timeline/TimelineListener';
export { TimelineMap } from './timeline/TimelineMap';
export type { TimeUnit } from './timeline/TimeUnit';
export type { Frame, FrameSnapshot } from './timers/Frame';
export type { RepeatOptions, Timer, TimerChain } from './timers/Timer';
