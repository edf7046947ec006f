import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { PlaybackState } from '../../shared/ipc/playbackPort';
import type { Clip, Item, Note } from '../../shared/model/item';
import { hasReferences } from '../../shared/model/references';
import { ENDLESS } from '../../shared/model/sequence';
import type { Track } from '../../shared/model/track';
import { Anchor } from '../../shared/playback/Anchor';
import { goesToSpeakers } from '../../shared/playback/makesSound';
import { Scheduler } from '../../shared/playback/Scheduler';
import type { ItemEvent } from '../../shared/playback/score';
import { sequenceScore } from '../../shared/playback/sequenceScore';
import type { Micros, TimeRange } from '../../shared/timeline/time';
import type { TimeIndex } from '../../shared/timeline/TimeIndex';

/** In a flood of sounds, or a loop of next to no length, the look ahead stops short at these. */
const MOST_SOUNDS = 400;
const MOST_INSTANTS = 5_000;

/** What there is to play, and where playback has got to in it. */
export interface Show {
  readonly index: ProjectIndex;
  readonly state: PlaybackState;
}

/** One playing of a note or a clip. Its times are on the playback clock. */
export interface Sounding<T extends Note | Clip = Note | Clip> {
  readonly item: T;
  readonly rate: number;
  /** When the note's own start, or the start of the clip's asset, is or would have been played. */
  readonly origin: number;
  readonly start: number;
  /** Infinity if that is further ahead than was looked. */
  end: number;
}

/** What sounds in a stretch of the playback clock if the show plays on, in order of starting. */
export function soundsAhead({ index, state }: Show, { from, to }: TimeRange): Sounding[] {
  const sequence = index.sequence(state.sequence);
  if (!sequence || state.status !== 'playing') return [];
  const loopRange = state.looping ? sequence.loopRange : undefined;
  const loops = state.looping && !loopRange ? ENDLESS : sequence.loops;
  const score = sequenceScore(index, { ...sequence, loops }, itemsBehindSound);
  const scheduler = new Scheduler(score, { rollsPastEnd: true });
  const { position, rate, limit, pass } = state;

  // The state of a wrap comes a little after it, so the scheduler is left to make the wrap itself.
  const travelled = Math.floor((from - state.clockTime) * rate);
  const skipped = Math.max(0, Math.min(travelled, limit - position - 1));
  const anchor = new Anchor(state.clockTime, -skipped, rate);
  scheduler.setLoopRange(loopRange);
  scheduler.seek(position + skipped, { pass });
  const heldAt = limit < scheduler.limit ? limit - scheduler.position : Infinity;

  const sounds: Sounding[] = [];
  const open = new Map<string, Sounding[]>();
  const take = ({ type, item, time }: ItemEvent<Item>): void => {
    if (!isHeard(item, index)) return;
    const itemStart: Micros = scheduler.elapsed - (time - item.time);
    const now = anchor.clockTimeOf(scheduler.elapsed);
    // A sequence may be nested several times at once.
    const playing = `${item.key} ${itemStart}`;
    if (type === 'end') {
      const sound = open.get(playing)?.pop();
      if (sound) sound.end = now;
    } else if (sounds.length < MOST_SOUNDS && (type === 'begin' || item.kind === 'notes')) {
      const origin = anchor.clockTimeOf(itemStart - (item.kind === 'audio' ? item.offset : 0));
      const end = type === 'begin' ? anchor.clockTimeOf(heldAt) : now;
      const sound = { item, rate, origin, start: now, end };
      sounds.push(sound);
      if (type === 'begin') open.set(playing, [...(open.get(playing) ?? []), sound]);
    }
  };

  const until = Math.min(anchor.elapsedAt(to), heldAt - 1);
  for (let instants = 0; instants < MOST_INSTANTS; instants++) {
    const events = scheduler.advance(until);
    if (!events) break;
    for (const event of events) if ('item' in event) take(event);
  }
  return sounds.filter(({ end }) => end >= from);
}

/** Leaves out plain cues and silent notes, so that a flood of them cannot cut the look short. */
function itemsBehindSound(track: Track, all: TimeIndex<Item>): TimeIndex<Item> | undefined {
  if (track.kind === 'cues') return all.where(hasReferences);
  return goesToSpeakers(track) ? all : undefined;
}

function isHeard(item: Item, index: ProjectIndex): item is Note | Clip {
  return goesToSpeakers(index.track(item.track));
}
