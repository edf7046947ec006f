import { Refusal } from '../../shared/model/Refusal';

/** Takes a decimal comma, and passes over a degree sign. */
export function readNumber(text: string): number {
  const digits = text.replace(/°\s*$/, '').replace(',', '.').trim();
  if (digits !== '' && Number.isFinite(Number(digits))) return Number(digits);
  throw new Refusal('Type a number, such as 0.5 or -90.');
}
