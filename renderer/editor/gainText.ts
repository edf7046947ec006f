/** `+3 dB`, `0 dB`, `-4.5 dB`. */
export function gainText(decibels: number): string {
  return `${decibels > 0 ? '+' : ''}${decibels} dB`;
}
