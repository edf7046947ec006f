// The cues that GO steps through: those that would play, in the order in which they would.
import type { Cue, ItemKey } from '../model/item';
import { audibleTracks } from '../model/track';
import type { Piece } from '../playback/Performance';
import type { Micros } from '../timeline/time';
import type { TimeIndex } from '../timeline/TimeIndex';

export function cuesAt(piece: Piece, time: Micros): Cue[] {
  if (time > piece.index.durationOf(piece.sequence)) return [];
  return tracksOf(piece).flatMap((cues) => cues.startingAt(time));
}

export function firstCueFrom(piece: Piece, from: Micros): Cue | undefined {
  const times = tracksOf(piece).map((cues) => cues.firstFrom(from)?.time ?? Infinity);
  return cuesAt(piece, Math.min(...times))[0];
}

/** Without a cue, the last of the list. */
export function cueBefore(piece: Piece, cue: Cue | undefined): Cue | undefined {
  const alongside = cue && cuesUpTo(piece, cue).at(-2);
  if (alongside) return alongside;
  const before = cue?.time ?? piece.index.durationOf(piece.sequence) + 1;
  const times = tracksOf(piece).map((cues) => cues.lastBefore(before)?.time ?? -1);
  return cuesAt(piece, Math.max(-1, ...times)).at(-1);
}

/** Those at a cue's time, as far as itself. None if it is not in the list. */
export function cuesUpTo(piece: Piece, { time, key }: Cue): Cue[] {
  const cues = cuesAt(piece, time);
  return cues.slice(0, cues.findIndex((cue) => cue.key === key) + 1);
}

export function listedCue(piece: Piece, key: ItemKey | undefined): Cue | undefined {
  const item = key === undefined ? undefined : piece.index.item(key);
  return item?.kind === 'cues' ? cuesUpTo(piece, item).at(-1) : undefined;
}

function tracksOf({ index, sequence }: Piece): TimeIndex<Cue>[] {
  return audibleTracks(sequence.tracks).flatMap((track) =>
    track.kind === 'cues' ? [index.itemsOn(track)] : [],
  );
}
