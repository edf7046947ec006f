import type { Micros } from '../../shared/timeline/time';
import { attempt, type Attempt } from '../controls/attempt';
import { readLength, readTime } from '../controls/readTime';
import type { TimeFormat, TimeRole } from '../editor/timeFormat';

/** A time being typed in a dialog. A length must be more than 0. */
export class TimeEntry {
  text = $state('');
  readonly #read: (text: string) => Micros;
  readonly #reading: Attempt<Micros> = $derived(attempt(() => this.#read(this.text)));

  constructor(times: TimeFormat, initial: Micros, role: TimeRole) {
    this.text = times.format(initial, role);
    this.#read = (text) =>
      role === 'length' ? readLength(times, text, initial) : readTime(times, text, initial);
  }

  get value(): Micros | undefined {
    return this.#reading.value;
  }

  get problem(): string | undefined {
    return this.#reading.problem;
  }
}
