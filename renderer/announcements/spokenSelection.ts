import { countOfItems, type Item } from '../../shared/model/item';
import { trackKinds, type Track } from '../../shared/model/track';
import { toSeconds, type Micros } from '../../shared/timeline/time';
import { formatShortClock } from '../../shared/timeline/timeText';
import { counted } from '../../shared/wording/counted';
import { itemDetail, itemName } from '../cueList/itemText';
import type { Editor } from '../editor/Editor.svelte';

type Source = Pick<Editor, 'index' | 'selection' | 'times' | 'workspace'>;

/** "Cue Beacon on, 0:21, 7.5 seconds, track Show cues", or '' if nothing is selected. */
export function spokenSelection(source: Source): string {
  const { items, tracks, output } = source.selection;
  if (output) return `Output ${output.name || output.id}`;
  if (tracks.length === 0) return '';
  const where = tracks.length === 1 ? `track ${tracks[0]!.name}` : counted(tracks.length, 'track');
  if (items.length === 1) return `${spokenItem(source, items[0]!)}, ${where}`;
  if (items.length === 0) return tracks.length === 1 ? spokenTrack(source, tracks[0]!) : where;
  const [from, to] = [items[0]!, items.at(-1)!].map(({ time }) => spokenTime(source, time));
  return `${countOfItems(items)}, ${from} to ${to}, ${where}`;
}

/** As it is on display, less the zeros that only pad it. */
export function spokenTime({ times, workspace }: Source, time: Micros): string {
  return workspace.timeDisplay === 'seconds' ? formatShortClock(time) : times.format(time);
}

function spokenItem(source: Source, item: Item): string {
  const noun = trackKinds[item.kind].noun.replace(/^./, (first) => first.toUpperCase());
  const seconds = Number(toSeconds(item.duration).toFixed(3));
  return listed(
    `${noun} ${itemName(source.index, item)}`.trim(),
    spokenTime(source, item.time),
    seconds > 0 && `${seconds} ${seconds === 1 ? 'second' : 'seconds'}`,
    itemDetail(item),
  );
}

function spokenTrack({ index }: Source, track: Track): string {
  return listed(
    `Track ${track.name}`,
    counted(index.itemsOn(track).size, trackKinds[track.kind].noun),
    track.muted && 'muted',
    track.solo && 'solo',
    track.locked && 'locked',
  );
}

function listed(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}
