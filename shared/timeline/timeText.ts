import { MILLISECOND, SECOND, toMicros, type Micros } from './time';
import {
  frameAt,
  frameOfTimecode,
  startOfFrame,
  TIMECODE_PATTERN,
  timecodeOfFrame,
  twoDigits,
  type FrameRate,
} from './timecode';

/** What timecode means in a sequence. Leave out `startTimecode` for a length of time. */
export interface TimecodeBase {
  readonly frameRate: FrameRate;
  readonly startTimecode?: string;
}

const CLOCK_PATTERN = /^(?:(?:(\d+):)?(\d+):)?(\d+[.,]?\d*|[.,]\d+)\s*(ms|s)?$/i;

/** `01:02.500`, with hours in front from the first hour on. */
export function formatClock(time: Micros): string {
  const millis = Math.round(time / MILLISECOND);
  const seconds = Math.floor(millis / 1000);
  const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}:` : '';
  const fraction = String(millis % 1000).padStart(3, '0');
  return `${hours}${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}.${fraction}`;
}

/** `1:02.5`: the clock form without its padding. */
export function formatShortClock(time: Micros): string {
  return formatClock(time)
    .replace(/^0(?=\d)/, '')
    .replace(/\.?0*$/, '');
}

export function formatTimecode(time: Micros, base: TimecodeBase): string {
  return timecodeOfFrame(firstFrame(base) + frameAt(time, base.frameRate), base.frameRate);
}

/**
 * Reads `62.5`, `1:02.5`, `1:00:02`, `250ms` or the timecode `00:01:02:12`. With a leading sign
 * the amount counts from `current`. Gives undefined for anything else; the result may be negative.
 */
export function parseTime(text: string, base: TimecodeBase, current: Micros): Micros | undefined {
  const [, sign, amount = ''] = /^([+-])?\s*(.*)$/.exec(text.trim()) ?? [];
  if (!sign) return parseAmount(amount, base);
  const step = parseAmount(amount, { frameRate: base.frameRate });
  if (step === undefined) return undefined;
  return sign === '+' ? current + step : current - step;
}

function parseAmount(text: string, base: TimecodeBase): Micros | undefined {
  if (TIMECODE_PATTERN.test(text)) {
    const frame = frameOfTimecode(text, base.frameRate);
    return frame === undefined ? undefined : startOfFrame(frame - firstFrame(base), base.frameRate);
  }
  const [, hours, minutes, digits, unit] = CLOCK_PATTERN.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const number = Number(digits.replace(',', '.'));
  if (unit?.toLowerCase() === 'ms') return minutes ? undefined : Math.round(number * MILLISECOND);
  if ((minutes && number >= 60) || (hours && Number(minutes) >= 60)) return undefined;
  return (Number(hours ?? 0) * 60 + Number(minutes ?? 0)) * 60 * SECOND + toMicros(number);
}

function firstFrame({ frameRate, startTimecode }: TimecodeBase): number {
  return (startTimecode === undefined ? 0 : frameOfTimecode(startTimecode, frameRate)) ?? 0;
}
