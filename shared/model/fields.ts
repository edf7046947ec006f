// Schemas in this folder are codecs: their input is the form in files, their output the model's.
import { z } from 'zod';
import { HOUR, LATEST_TIME, toMicros, toSeconds, type Micros } from '../timeline/time';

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

/**
 * Any JSON value. The model holds it as compact JSON text, which patches and copies carry whole,
 * whatever its keys are called.
 */
export const freeJson = z.codec(z.unknown(), z.string().refine(isJson, 'must be valid JSON'), {
  decode: (value) => JSON.stringify(value),
  encode: (text): unknown => JSON.parse(text),
});

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
