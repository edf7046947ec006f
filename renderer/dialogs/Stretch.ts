import type { Command } from '../../shared/document/commands';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { countOfItems, type Item } from '../../shared/model/item';
import type { Sequence } from '../../shared/model/sequence';
import { endOf } from '../../shared/timeline/span';
import { SECOND, type Micros } from '../../shared/timeline/time';
import type { TimeFormat } from '../editor/timeFormat';
import { TimeEntry } from './TimeEntry.svelte';

/** The time to insert or remove. It starts as the loop range, or else a second at the playhead. */
export class Stretch {
  readonly start: TimeEntry;
  readonly length: TimeEntry;

  constructor(times: TimeFormat, { loopRange }: Sequence, playhead: Micros) {
    const { from, to } = loopRange ?? { from: playhead, to: playhead + SECOND };
    this.start = new TimeEntry(times, from, 'position');
    this.length = new TimeEntry(times, to - from, 'length');
  }

  command(type: 'insertTime' | 'removeTime', { id }: Sequence): Command | undefined {
    const [time, duration] = [this.start.value, this.length.value];
    if (time === undefined || duration === undefined) return undefined;
    return { type, sequence: id, time, duration };
  }

  /** The items that removing it would delete. Undefined while a field holds a bad value. */
  itemsWithin(index: ProjectIndex, sequence: Sequence): Item[] | undefined {
    const [from, length] = [this.start.value, this.length.value];
    if (from === undefined || length === undefined) return undefined;
    return sequence.tracks
      .filter((track) => !track.locked)
      .flatMap((track) => index.itemsOn(track).startingIn(from, from + length))
      .filter((item) => endOf(item) <= from + length);
  }
}

export function deletionText(items: readonly Item[]): string {
  if (items.length === 0) return 'Nothing will be deleted.';
  return `${items.length === 1 ? '1 ' : ''}${countOfItems(items)} will be deleted.`;
}
