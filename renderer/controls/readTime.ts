import { Refusal } from '../../shared/model/Refusal';
import { LATEST_TIME, type Micros } from '../../shared/timeline/time';
import { notATime, type TimeFormat, type TimeRole } from '../editor/timeFormat';

/**
 * The time that a field's text stands for, or a `Refusal` that says why it stands for none.
 * The text that `current` is shown as gives `current` back, unrounded.
 */
export function readTime(
  times: TimeFormat,
  text: string,
  current: Micros,
  role: TimeRole = 'position',
): Micros {
  if (text.trim() === times.format(current, role)) return current;
  if (text.trim() === '') throw new Refusal('Type a time, such as 1:02.5 or 62.5.');
  const time = times.parse(text, current, role);
  if (time === undefined) throw new Refusal(notATime(text));
  if (time > LATEST_TIME) throw new Refusal('That is more than a sequence can hold.');
  if (time >= 0) return time;
  throw new Refusal(
    role === 'length'
      ? 'A length cannot be less than 0.'
      : `That is before the sequence starts, at ${times.format(0)}.`,
  );
}

/** As `readTime`, for a length that must be more than 0. */
export function readLength(times: TimeFormat, text: string, current: Micros): Micros {
  const length = readTime(times, text, current, 'length');
  if (length === 0) throw new Refusal('The length must be more than 0.');
  return length;
}
