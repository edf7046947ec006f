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

interface Census {
  /** At every depth. */
  fields: number;
  /** Whether any number is so large that parsing may have rounded it. */
  hasHugeNumber: boolean;
}

/** What one walk over a parsed value tells of it, to be held against its text. */
export function censusOf(root: unknown): Census {
  const census = { fields: 0, hasHugeNumber: false };
  const walk = (value: unknown): void => {
    if (typeof value === 'number') {
      if (Math.abs(value) > Number.MAX_SAFE_INTEGER) census.hasHugeNumber = true;
    } else if (Array.isArray(value)) {
      for (const entry of value) walk(entry);
    } else if (typeof value === 'object') {
      for (const name in value) {
        census.fields++;
        walk(value[name as keyof object]);
      }
    }
  };
  walk(root);
  return census;
}
