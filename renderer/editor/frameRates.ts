import type { FrameRate } from '../../shared/timeline/timecode';

const USUAL_RATES = [23.976, 24, 25, 29.97, '29.97df', 30, 48, 50, 59.94, '59.94df', 60] as const;

/** The usual rates, and after them the one in use if it is not among them. */
export function offeredRates(inUse: FrameRate = USUAL_RATES[0]): FrameRate[] {
  return [...new Set([...USUAL_RATES, inUse])];
}

export function rateText(rate: FrameRate): string {
  return typeof rate === 'number' ? `${rate} fps` : `${parseFloat(rate)} fps drop-frame`;
}
