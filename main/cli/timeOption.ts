import { Refusal } from '../../shared/model/Refusal';
import type { Micros } from '../../shared/timeline/time';
import { parseTime, type TimecodeBase } from '../../shared/timeline/timeText';

/** Reads the time given to an option. One with a sign counts from `current`. */
export function timeOption(
  option: string,
  text: string,
  base: TimecodeBase,
  current: Micros,
): Micros {
  const time = parseTime(text, base, current);
  if (time === undefined || !Number.isSafeInteger(time)) {
    throw new Refusal(`${option} ${text} is not a time. Write 62.5, 1:02.5 or 00:01:02:12.`);
  }
  if (time < 0) throw new Refusal(`${option} ${text} is before the start of the sequence.`);
  return time;
}
