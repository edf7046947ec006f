import { Refusal } from '../../shared/model/Refusal';

/** Takes a decimal comma, and passes over a degree sign. */
export function readNumber(text: string): number {
  const digits = text.replace(/°\s*$/, '').replace(',', '.').trim();
  if (digits !== '' && Number.isFinite(Number(digits))) return Number(digits);
  throw new Refusal('Type a number, such as 0.5 or -90.');
}

export function readWholeNumber(text: string, least: number, most: number): number {
  const number = /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : NaN;
  if (number >= least && number <= most) return number;
  const [from, to] = [least, most].map((limit) => limit.toLocaleString('en'));
  throw new Refusal(`Type a whole number from ${from} to ${to}.`);
}
