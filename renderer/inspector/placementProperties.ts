import { longestOf } from '../../shared/document/commands/timing';
import { canLast, type Item, type ItemKey } from '../../shared/model/item';
import { Refusal } from '../../shared/model/Refusal';
import { readTime } from '../controls/readTime';
import { soundLengths } from '../editor/sounds';
import { trackType } from '../editor/trackType';
import { shared, type Property, type Source } from './Sheet';

/** What items of every kind have. `items` are in order of time. */
export function placementProperties(source: Source, items: readonly Item[]): Property[] {
  const lasting = items.every(canLast) ? [duration(source, items)] : [];
  return [time(source, items), ...lasting, track(source, items)];
}

export function keysOf(items: readonly Item[]): ItemKey[] {
  return items.map((item) => item.key);
}

/** The earliest. Changing it moves them all together. */
function time({ times }: Source, items: readonly Item[]): Property {
  const earliest = items[0]!.time;
  return {
    control: 'figures',
    label: 'Time',
    value: times.format(earliest),
    command: (text) => ({
      type: 'moveItems',
      items: keysOf(items),
      by: readTime(times, text, earliest) - earliest,
    }),
  };
}

/** With a sign, the amount changes each duration from what it is. */
function duration(source: Source, items: readonly Item[]): Property {
  const { times } = source;
  const common = shared(items, (item) => item.duration);
  return {
    control: 'figures',
    label: 'Duration',
    value: common === undefined ? undefined : times.format(common, 'length'),
    command: (text) => {
      const [, sign, amount = ''] = /^\s*([+-])\s*([\d.,].*)$/.exec(text) ?? [];
      const lengths = soundLengths(source, items);
      if (sign) {
        const by = readTime(times, amount, 0, 'length') * (sign === '-' ? -1 : 1);
        return { type: 'resizeItems', items: keysOf(items), edge: 'end', by, lengths };
      }
      const length = text.trim() === '' ? 0 : readTime(times, text, common ?? 0, 'length');
      const longest = items.reduce(
        (least, item) => Math.min(least, longestOf(item, lengths)),
        Infinity,
      );
      if (length > longest)
        throw new Refusal(`The file runs out after ${times.format(longest, 'length')}.`);
      if (length === 0 && items.some(({ kind }) => kind === 'audio'))
        throw new Refusal('A clip needs a duration above 0.');
      return { type: 'changeItems', items: keysOf(items), changes: { duration: length } };
    },
  };
}

function track({ sequence }: Source, items: readonly Item[]): Property {
  const own = new Set(items.map((item) => item.track));
  const type = shared(
    sequence.tracks.filter(({ key }) => own.has(key)),
    trackType,
  );
  return {
    control: 'choice',
    label: 'Track',
    value: shared(items, (item) => item.track)?.toString(),
    options: sequence.tracks
      .filter((other) => trackType(other) === type)
      .map(({ key, name, locked }) => ({
        value: String(key),
        label: `${name || 'Unnamed track'}${locked ? ' (locked)' : ''}`,
        disabled: locked,
      })),
    command: (key) => ({
      type: 'changeItems',
      items: keysOf(items),
      changes: {},
      track: Number(key),
    }),
  };
}
