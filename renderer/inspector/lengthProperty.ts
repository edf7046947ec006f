import type { Command } from '../../shared/document/commands';
import type { Micros } from '../../shared/timeline/time';
import { readTime } from '../controls/readTime';
import type { Property, Source } from './Sheet';

/** An offset or a fade. Emptying the field makes it 0. */
export function lengthProperty(
  { times }: Source,
  label: string,
  length: Micros | undefined,
  set: (length: Micros) => Command,
): Property {
  return {
    control: 'figures',
    label,
    value: length === undefined ? undefined : times.format(length, 'length'),
    command: (text) => set(readTime(times, text.trim() || '0', length ?? 0, 'length')),
  };
}
