import { formatBars, parseBars, type Metre } from '../../shared/timeline/bars';
import type { Micros } from '../../shared/timeline/time';
import {
  formatClock,
  formatTimecode,
  parseTime,
  type TimecodeBase,
} from '../../shared/timeline/timeText';

export type TimeDisplay = 'seconds' | 'timecode' | 'bars';

/** A position counts from the sequence's start timecode or first bar; a length counts from zero. */
export type TimeRole = 'position' | 'length';

export interface TimeFormat {
  format(time: Micros, role?: TimeRole): string;
  /**
   * Reads every form, whichever is on display. Undefined if the text is not a time. `+0.5` and
   * `-0.5` count from `current`.
   */
  parse(text: string, current: Micros, role?: TimeRole): Micros | undefined;
}

const FIRST_BAR = { position: 1, length: 0 } as const;

export function timeFormat(display: TimeDisplay, base: TimecodeBase & Metre): TimeFormat {
  const bases = { position: base, length: { frameRate: base.frameRate } };
  return {
    format(time, role = 'position') {
      if (display === 'bars') return formatBars(time, base, FIRST_BAR[role]);
      return display === 'timecode' ? formatTimecode(time, bases[role]) : formatClock(time);
    },
    parse(text, current, role = 'position') {
      const [, sign, amount = ''] = /^([+-])?\s*(.*)$/.exec(text.trim()) ?? [];
      const inBars = parseBars(amount, base, FIRST_BAR[sign ? 'length' : role]);
      if (inBars === undefined) return parseTime(text, bases[role], current);
      if (!sign) return inBars;
      return sign === '+' ? current + inBars : current - inBars;
    },
  };
}

export function notATime(text: string): string {
  const examples = text.includes('|')
    ? 'bar|beat|tick, such as 5|2|240, with 480 ticks to a beat'
    : '1:02.5, 62.5, +0.5 or 00:01:02:12';
  return `“${text}” is not a time. Try ${examples}.`;
}
