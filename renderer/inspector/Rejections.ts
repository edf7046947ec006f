import { SvelteMap } from 'svelte/reactivity';
import type { Command } from '../../shared/document/commands';
import { attempt } from '../controls/attempt';
import type { ValueProperty } from './Sheet';

interface Rejection {
  readonly entered: string;
  readonly problem: string;
  /** The property's value at the time. Once that changes, the rejection is out of date. */
  readonly over: ValueProperty['value'];
}

/** Bad values, kept with the reason so that they can be put right, even after selecting away. */
export class Rejections {
  readonly #byPlace = new SvelteMap<string, Rejection>();

  of(subject: string, property: ValueProperty): Rejection | undefined {
    const rejection = this.#byPlace.get(placeOf(subject, property));
    return rejection?.over === property.value ? rejection : undefined;
  }

  /** The edit that an entry calls for. There is none if it is rejected, or is what was on show. */
  enter(subject: string, property: ValueProperty, entered: string): Command | undefined {
    this.forget(subject, property);
    if (entered === (property.value ?? '')) return undefined;
    const { value, problem } = attempt(() => property.command(entered));
    if (problem === undefined) return value;
    this.#byPlace.set(placeOf(subject, property), { entered, problem, over: property.value });
    return undefined;
  }

  forget(subject: string, property: ValueProperty): void {
    this.#byPlace.delete(placeOf(subject, property));
  }
}

function placeOf(subject: string, { label }: ValueProperty): string {
  return `${label} of ${subject}`;
}
