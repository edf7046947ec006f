import { counted } from '../wording/counted';

/** A reader's warnings. Those with the same cause make one, at the first place. */
export class Doubts<Place> {
  readonly #byCause = new Map<string, { place: Place; others: number }>();

  add(place: Place, cause: string): void {
    const earlier = this.#byCause.get(cause);
    if (earlier) earlier.others++;
    else this.#byCause.set(cause, { place, others: 0 });
  }

  /** `worded` gives a sentence without its full stop. `noun` is what the other places are called. */
  warnings(noun: string, worded: (place: Place, cause: string) => string): string[] {
    return [...this.#byCause].map(([cause, { place, others }]) => {
      const rest = others > 0 ? ` The same goes for ${counted(others, `other ${noun}`)}.` : '';
      return `${worded(place, cause)}.${rest}`;
    });
  }
}
