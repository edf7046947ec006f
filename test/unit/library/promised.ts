// Every name that the library exports, with its members. Adding to this is a promise for good;
// taking from it breaks users' programs. `on …` lists the fields of a sequence player's event.
export const PROMISED = {
  ContextOf: '',
  CurveValues: '',
  Frame: 'id model playhead restore rollback rollbackable snapshot title',
  FrameListener:
    'onError onFrameChanged onFrameEnd onPlaybackPaused onPlaybackStart onPlayheadUpdated',
  FramePlayer:
    'addFrame addListener close getCurrentFrame getFrames getPlayhead getRate goTo isPlaying ' +
    'next pause play previous removeListener setRate signal stop',
  FramePlayerOptions: 'clock clone model unit',
  FrameSnapshot: 'playhead',
  ManualClock: 'advance now',
  ManualClockOptions: 'unit',
  PlaybackListener:
    'onError onEventBegin onEventEnd onPlaybackFinished onPlaybackPaused onPlaybackStart ' +
    'onPlayheadUpdated',
  RepeatOptions: 'delay duration times until',
  SequenceEvents:
    'begin complete cue end endEvent error hold listEnd load loaded note signal status unload ' +
    'values',
  SequencePlayer:
    'back choose close evaluate getDuration getHold getPlayhead getRate getScore getSequence ' +
    'getStatus go isPlaying load nextSequence on pause play previousSequence proceed ' +
    'resetProgress resetQuestion restoreProgress rewind sample saveProgress seek setRate ' +
    'signal stop unload warnings',
  SequencePlayerOptions: 'clock',
  SequenceStatus: '',
  TimeUnit: '',
  Timeline:
    '[Symbol.iterator] addEvent addListener clear contains count countAt createNewEvent ' +
    'equals existsAt get getAll getDuration getUnit insert insertAndDelay isEmpty iteratorAt ' +
    'notifyBeforeEventModified notifyEventModified removeAll removeEvent removeListener ' +
    'replaceEvent scale shift timeOf toList',
  TimelineEvent: '',
  TimelineFrame: 'duration event time',
  TimelineListener:
    'beforeEventModified beforeTimelineChanged onDurationChanged onEventAdded onEventInserted ' +
    'onEventModified onEventRemoved onEventShifted onTimelineChanged onTimelineCleared',
  TimelineMap: 'toMap',
  TimelineOptions: 'unit',
  TimelinePlayer:
    'addListener close getLatency getPlayhead getRate getTimeline isPlaying pause play ' +
    'removeListener scrub setRate start stop',
  TimelinePlayerOptions: 'clock context',
  Timer: 'cancel isActive',
  TimerChain: 'after at every',
  'on begin': 'actions data decline duration id label sequence time track',
  'on complete': '',
  'on cue': 'actions data decline duration id label sequence time track',
  'on end': 'actions data duration id label sequence time track',
  'on endEvent': 'actions data label sequence time',
  'on error': '',
  'on hold':
    'button destinations id isComplete key label practice prompt responses result selected ' +
    'sequence signal title type',
  'on listEnd': '',
  'on load': 'cancel sequence',
  'on loaded': '',
  'on note': 'on pitch sequence time track velocity',
  'on signal': '',
  'on status': '',
  'on unload': 'cancel sequence',
  'on values': 'delta position values',
};
