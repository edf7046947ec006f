// The library. Whatever is exported here must keep working in every later release.
export { FramePlayer, type FrameListener } from './library/FramePlayer';
export { ManualClock } from './library/ManualClock';
export type { PlaybackListener } from './library/PlaybackListener';
export type { SequenceEvents } from './library/SequenceEvents';
export { SequencePlayer } from './library/SequencePlayer';
export type { TimelineEvent } from './library/TimelineEvent';
export { TimelinePlayer } from './library/TimelinePlayer';
export { Timeline } from './timeline/Timeline';
export type { TimelineFrame } from './timeline/TimelineFrame';
export type { TimelineListener } from './timeline/TimelineListener';
export { TimelineMap } from './timeline/TimelineMap';
export type { TimeUnit } from './timeline/TimeScale';
export type { Frame, FrameSnapshot } from './timers/Frame';
export type { Timer } from './timers/Timer';
