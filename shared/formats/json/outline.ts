import { LIMITS } from '../../model/limits';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COLON = 0x3a;
/** Square and curly brackets differ in this bit alone. */
const CURLY_BIT = 0x20;
const OPENING = 0x7b;
const CLOSING = 0x7d;

interface Outline {
  /** How many fields are written, in all objects together. */
  readonly fields: number;
  /** Whether a list or object is still open at the end. */
  readonly isUnclosed: boolean;
  /** The offset at which the nesting becomes too deep, if it does. */
  readonly tooDeepAt?: number;
}

/** What one quick pass without recursion can tell of JSON text, valid or not. */
export function outlineOf(text: string): Outline {
  let fields = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) {
        if (text.charCodeAt(at) === BACKSLASH) at++;
      }
    } else if (code === COLON) {
      fields++;
    } else if ((code | CURLY_BIT) === CLOSING) {
      depth--;
    } else if ((code | CURLY_BIT) === OPENING && ++depth > LIMITS.jsonDepth) {
      return { fields, isUnclosed: true, tooDeepAt: at };
    }
  }
  return { fields, isUnclosed: depth > 0 };
}

/** How many fields a parsed value has, at every depth. */
export function fieldCount(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) for (const entry of value) count += fieldCount(entry);
  else for (const name in value) count += 1 + fieldCount(value[name as keyof object]);
  return count;
}
