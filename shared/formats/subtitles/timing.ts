import { toMicros, type Micros } from '../../timeline/time';

/** `1:02:03,5`, `02:03.500` or `01:02:03:500`. */
const TIME = String.raw`-?\d{1,9}: ?\d{1,2}(?:: ?\d{1,2})?(?:[.,] ?\d{1,9}|:\d{3})?`;
const ARROW = String.raw`[-–—]{1,3} ?>`;
const TIMING = new RegExp(String.raw`^(${TIME})\s*${ARROW}\s*(${TIME})(\s.*)?$`, 's');
const ATTEMPT = new RegExp(
  String.raw`^\S{0,9}\d:\d[^\s>]{0,20}\s*${ARROW}|^\S{0,20}\s*--> ?\d+:\d`,
);

export interface Timing {
  readonly start: Micros;
  readonly end: Micros;
  /** Whether a position or a region follows the times. */
  readonly hasSettings: boolean;
}

/** Reads a line such as `00:00:01,000 --> 00:00:02,500`. */
export function timingIn(line: string): Timing | undefined {
  const [, start, end, settings] = TIMING.exec(line.trim()) ?? [];
  if (!start || !end) return undefined;
  return { start: timeOf(start), end: timeOf(end), hasSettings: settings !== undefined };
}

/** Whether the line sets out to give times, readable or not. */
export function attemptsTiming(line: string): boolean {
  return ATTEMPT.test(line.trim());
}

/** `01:02:03,500`, to the nearest millisecond. */
export function timestamp(time: Micros, decimalMark: string): string {
  const millis = Math.round(time / 1000);
  const clock = [millis / 3_600_000, (millis / 60_000) % 60, (millis / 1000) % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
  return clock + decimalMark + String(millis % 1000).padStart(3, '0');
}

function timeOf(text: string): Micros {
  const digits = text.replace(/[- ]/g, '').replace(/,|:(?=\d{3}$)/, '.');
  const seconds = digits.split(':').reduce((total, part) => total * 60 + Number(part), 0);
  return toMicros(text.startsWith('-') ? -seconds : seconds);
}
