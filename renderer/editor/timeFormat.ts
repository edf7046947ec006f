import type { Micros } from '../../shared/timeline/time';
import {
  formatClock,
  formatTimecode,
  parseTime,
  type TimecodeBase,
} from '../../shared/timeline/timeText';

/** A position counts from the sequence's start timecode; a length counts from zero. */
export type TimeRole = 'position' | 'length';

export interface TimeFormat {
  format(time: Micros, role?: TimeRole): string;
  /** Undefined if the text is not a time. `+0.5` and `-0.5` count from `current`. */
  parse(text: string, current: Micros, role?: TimeRole): Micros | undefined;
}

export function timeFormat(asTimecode: boolean, base: TimecodeBase): TimeFormat {
  const bases = { position: base, length: { frameRate: base.frameRate } };
  return {
    format: (time, role = 'position') =>
      asTimecode ? formatTimecode(time, bases[role]) : formatClock(time),
    parse: (text, current, role = 'position') => parseTime(text, bases[role], current),
  };
}

export function notATime(text: string): string {
  return `“${text}” is not a time. Try 1:02.5, 62.5, +0.5 or 00:01:02:12.`;
}
