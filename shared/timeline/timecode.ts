import { SECOND, type Micros } from './time';

export const DROP_FRAME_RATES = ['29.97df', '59.94df'] as const;

/** Frames a second. 23.976, 29.97 and their multiples stand for the exact NTSC fractions. */
export type FrameRate = number | (typeof DROP_FRAME_RATES)[number];

export const TIMECODE_PATTERN = /^(\d{1,5})[:;](\d\d)[:;](\d\d)[:;](\d{2,3})$/;

interface Counting {
  /** Frame numbers in a second of timecode. */
  readonly nominal: number;
  /** Frame numbers skipped each minute, except every tenth. */
  readonly dropped: number;
  /** How long a second of timecode's frames really takes. */
  readonly secondLength: Micros;
}

function countingOf(rate: FrameRate): Counting {
  const stated = typeof rate === 'number' ? rate : parseFloat(rate);
  const nominal = Math.round(stated);
  const isNtsc = stated !== nominal && Math.abs(stated - nominal / 1.001) < 0.005;
  return {
    nominal,
    dropped: typeof rate === 'number' ? 0 : nominal / 15,
    secondLength: isNtsc ? 1_001_000 : (SECOND * nominal) / stated,
  };
}

/** The frame that is showing at `time`. */
export function frameAt(time: Micros, rate: FrameRate): number {
  const { nominal, secondLength } = countingOf(rate);
  return Math.floor((time * nominal) / secondLength);
}

/** The first microsecond of a frame, so that `frameAt` gives that frame back. */
export function startOfFrame(frame: number, rate: FrameRate): Micros {
  const { nominal, secondLength } = countingOf(rate);
  const nearest = Math.round((frame * secondLength) / nominal);
  return frameAt(nearest, rate) < frame ? nearest + 1 : nearest;
}

export function timecodeOfFrame(frame: number, rate: FrameRate): string {
  const { nominal, dropped } = countingOf(rate);
  const perMinute = nominal * 60 - dropped;
  const perTenMinutes = perMinute * 10 + dropped;
  const shortMinutes =
    9 * Math.floor(frame / perTenMinutes) +
    Math.max(0, Math.floor(((frame % perTenMinutes) - dropped) / perMinute));
  const label = frame + dropped * shortMinutes;
  const seconds = Math.floor(label / nominal);
  const clock = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return `${clock.map(twoDigits).join(':')}${dropped ? ';' : ':'}${twoDigits(label % nominal)}`;
}

/** The frame that a timecode names, or undefined where it names none at this rate. */
export function frameOfTimecode(timecode: string, rate: FrameRate): number | undefined {
  const fields = TIMECODE_PATTERN.exec(timecode)?.slice(1).map(Number);
  if (!fields) return undefined;
  const [hours = 0, minutes = 0, seconds = 0, frames = 0] = fields;
  const { nominal, dropped } = countingOf(rate);
  const isSkipped = seconds === 0 && minutes % 10 !== 0 && frames < dropped;
  if (minutes > 59 || seconds > 59 || frames >= nominal || isSkipped) return undefined;
  const allMinutes = hours * 60 + minutes;
  const shortMinutes = allMinutes - Math.floor(allMinutes / 10);
  return (allMinutes * 60 + seconds) * nominal + frames - dropped * shortMinutes;
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
