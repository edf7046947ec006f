import { canLast, type Item, type ItemKey } from '../../shared/model/item';
import { readTime } from '../controls/readTime';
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
function duration({ times }: Source, items: readonly Item[]): Property {
  const common = shared(items, (item) => item.duration);
  return {
    control: 'figures',
    label: 'Duration',
    value: common === undefined ? undefined : times.format(common, 'length'),
    command: (text) => {
      const [, sign, amount = ''] = /^\s*([+-])\s*([\d.,].*)$/.exec(text) ?? [];
      if (sign) {
        const by = readTime(times, amount, 0, 'length') * (sign === '-' ? -1 : 1);
        return { type: 'resizeItems', items: keysOf(items), edge: 'end', by };
      }
      const length = text.trim() === '' ? 0 : readTime(times, text, common ?? 0, 'length');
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
