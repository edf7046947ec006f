// Schemas in this folder are codecs: their input is the form in files, their output the model's.
import { z } from 'zod';
import { HOUR, LATEST_TIME, toMicros, toSeconds, type Micros } from '../timeline/time';
import { LIMITS } from './limits';

const TOO_LATE = `must not be more than ${(LATEST_TIME / HOUR).toLocaleString('en')} hours`;
const NEGATIVE = 'must not be negative';

/** A time as commands carry it. */
export const micros = z.int().min(0, NEGATIVE).max(LATEST_TIME, TOO_LATE) as z.ZodType<
  Micros,
  Micros
>;

/** Seconds in a file, microseconds in the model. */
export const time = z.codec(
  z.number().min(0, NEGATIVE).max(toSeconds(LATEST_TIME), TOO_LATE),
  micros,
  { decode: toMicros, encode: toSeconds },
);

/** Text in the model; a file may give a whole number instead. */
export const id = z.codec(z.union([z.string().min(1), z.int()]), z.string(), {
  decode: String,
  encode: (text) => text,
});

export const hexColour = z.string().regex(/^#[\da-fA-F]{6}$/, 'must be a colour such as "#f5b83d"');

const jsonText = z.string().superRefine((text, context) => {
  const message = jsonProblem(text);
  if (message) context.addIssue({ code: 'custom', message, continue: false });
});

/**
 * Any JSON value. The model holds it as compact JSON text, which patches and copies carry whole,
 * whatever its keys are called.
 */
export const freeJson = z.codec(z.unknown(), jsonText, {
  decode: (value) => JSON.stringify(value),
  encode: (text): unknown => JSON.parse(text),
});

function jsonProblem(text: string): string | undefined {
  try {
    const isTooDeep = !fitsDepth(JSON.parse(text), LIMITS.dataDepth);
    return isTooDeep ? `must not be nested more than ${LIMITS.dataDepth} deep` : undefined;
  } catch {
    return 'must be valid JSON';
  }
}

function fitsDepth(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((inner) => fitsDepth(inner, depth - 1));
}
