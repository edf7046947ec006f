/** Sixteen bits, the high byte first. */
export function word(value: number): number[] {
  return [value >> 8, value & 0xff];
}

/** Padded with zeros to `length`. */
export function ascii(text: string, length: number): number[] {
  return Array.from(text.padEnd(length, '\0'), (letter) => letter.charCodeAt(0));
}
