import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Cue } from '../../shared/model/item';
import type { Sequence } from '../../shared/model/sequence';
import type { Track } from '../../shared/model/track';
import { TimeIndex } from '../../shared/timeline/TimeIndex';
import { CueRows } from './CueRows';

/** The cues with `search` in their label, their data or their track's name. */
export function findCues(index: ProjectIndex, sequence: Sequence, search = ''): CueRows {
  const wanted = folded(search.trim());
  const matches = (text = ''): boolean => folded(text).includes(wanted);
  const foundOn = (track: Track<'cues'>): TimeIndex<Cue> => {
    const cues = index.itemsOn(track);
    if (matches(track.name)) return cues;
    return new TimeIndex(cues.slice().filter((cue) => matches(cue.label) || matches(cue.data)));
  };
  return new CueRows(new Map(cueTracks(sequence.tracks).map((t) => [t.key, foundOn(t)])));
}

export function cueTracks(tracks: readonly Track[]): Track<'cues'>[] {
  return tracks.filter((track) => track.kind === 'cues');
}

/** Without case or accents. Capitals, because they make "ß" meet "ss" and "ς" meet "σ". */
function folded(text: string): string {
  const isPlain = !/[^ -~]/.test(text);
  return (isPlain ? text : text.normalize('NFKD').replace(/\p{Mn}/gu, '')).toUpperCase();
}
