import { counted } from '../../wording/counted';

/** A binary file's warnings. Those with the same cause make one, at the first place. */
export class MidiWarnings {
  readonly #causes = new Map<string, { byte: number; count: number }>();

  constructor(readonly fileName: string) {}

  add(byte: number, cause: string): void {
    const earlier = this.#causes.get(cause);
    if (earlier) earlier.count++;
    else this.#causes.set(cause, { byte, count: 1 });
  }

  get messages(): string[] {
    return [...this.#causes].map(([cause, { byte, count }]) => {
      const others = count > 1 ? ` The same goes for ${counted(count - 1, 'other place')}.` : '';
      return `${this.fileName}: byte ${byte}: ${cause}.${others}`;
    });
  }
}
