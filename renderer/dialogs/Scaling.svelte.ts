import { Refusal } from '../../shared/model/Refusal';
import type { Micros } from '../../shared/timeline/time';
import { attempt, type Attempt } from '../controls/attempt';
import { readLength } from '../controls/readTime';
import type { TimeFormat } from '../editor/timeFormat';

type Form = 'percent' | 'length';

/** A factor, typed as a percentage or as a new length. Each field follows the other. */
export class Scaling {
  readonly #times: TimeFormat;
  readonly #oldLength: Micros;
  #typed: { form: Form; text: string } = $state.raw({ form: 'percent', text: '100' });
  readonly #reading: Attempt<number> = $derived(attempt(() => this.#read()));

  constructor(times: TimeFormat, oldLength: Micros) {
    this.#times = times;
    this.#oldLength = oldLength;
  }

  get factor(): number | undefined {
    return this.#reading.value;
  }

  get percent(): string {
    return this.#textOf('percent');
  }

  set percent(text: string) {
    this.#typed = { form: 'percent', text };
  }

  get length(): string {
    return this.#textOf('length');
  }

  set length(text: string) {
    this.#typed = { form: 'length', text };
  }

  problemWith(form: Form): string | undefined {
    return form === this.#typed.form ? this.#reading.problem : undefined;
  }

  #read(): number {
    const { form, text } = this.#typed;
    if (this.#oldLength === 0) {
      throw new Refusal(
        'The selection takes no time. Select a range, or items at different times.',
      );
    }
    if (form === 'length') return readLength(this.#times, text, this.#oldLength) / this.#oldLength;
    const percent = Number(text.replace(',', '.').replace(/%\s*$/, ''));
    if (percent > 0 && Number.isFinite(percent)) return percent / 100;
    throw new Refusal('Type a percentage above 0, such as 50 for half the length.');
  }

  #textOf(form: Form): string {
    if (form === this.#typed.form) return this.#typed.text;
    if (this.factor === undefined) return '';
    if (form === 'percent') return String(Number((this.factor * 100).toPrecision(6)));
    return this.#times.format(Math.round(this.#oldLength * this.factor), 'length');
  }
}
