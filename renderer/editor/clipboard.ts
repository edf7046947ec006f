import type { Command } from '../../shared/document/commands';
import { fieldsOf, type Item, type ItemFields } from '../../shared/model/item';
import { Refusal } from '../../shared/model/Refusal';
import type { Track } from '../../shared/model/track';
import { extentOf } from '../../shared/timeline/span';
import type { Micros } from '../../shared/timeline/time';
import { trackType, type TrackType } from './trackType';

const FORMAT = 'cuelane-items';

/** Copied items, with times counted from the first and rows from the topmost track. */
interface Clipping {
  readonly format: typeof FORMAT;
  readonly items: readonly { row: number; type: TrackType; fields: ItemFields }[];
}

export function clipboardText(items: readonly Item[], tracks: readonly Track[]): string {
  const rows = new Map(tracks.map((track, row) => [track.key, row]));
  const rowOf = (item: Item): number => rows.get(item.track) ?? 0;
  const top = items.reduce((row, item) => Math.min(row, rowOf(item)), Infinity);
  const types = tracks.map(trackType);
  const { from } = extentOf(items);
  const clipping: Clipping = {
    format: FORMAT,
    items: items.map((item) => ({
      row: rowOf(item) - top,
      type: types[rowOf(item)]!,
      fields: { ...fieldsOf(item), time: item.time - from },
    })),
  };
  return JSON.stringify(clipping);
}

/**
 * Pastes at `time`, with the top row on `target`. Where that does not fit, the items go to the
 * nearest tracks that do. Main checks the items themselves, as it does all others.
 */
export function pasteCommand(
  text: string,
  time: Micros,
  tracks: readonly Track[],
  target: Track | undefined,
): Command {
  const { items } = readClipping(text);
  const needed = [...new Map(items.map(({ row, type }) => [row, type]))];
  const types = tracks.map(trackType);
  const wanted = target ? tracks.indexOf(target) : 0;
  const top = [...tracks.keys()]
    .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))
    .find((row) => needed.every(([offset, type]) => types[row + offset] === type));
  if (top === undefined) {
    throw new Refusal('The copied items need tracks like those they came from. Add them first.');
  }
  return {
    type: 'addItems',
    verb: 'Paste',
    items: items.map(({ row, fields }) => ({
      track: tracks[top + row]!.key,
      fields: { ...fields, time: time + fields.time },
    })),
  };
}

function readClipping(text: string): Clipping {
  try {
    const clipping = JSON.parse(text) as Clipping;
    const isSound = clipping.items.every(({ row, fields }) => row >= 0 && fields.time >= 0);
    if (clipping.format === FORMAT && isSound) return clipping;
  } catch {
    // Any other text on the clipboard is refused just the same.
  }
  throw new Refusal('There is nothing from a timeline on the clipboard.');
}
