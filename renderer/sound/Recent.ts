/** Keeps the values that were most recently asked for, and forgets those that fail. */
export class Recent<Value> {
  readonly #values = new Map<string, Promise<Value>>();
  readonly #most: number;
  readonly #onDropped: ((value: Value) => void) | undefined;

  constructor(most: number, onDropped?: (value: Value) => void) {
    this.#most = most;
    this.#onDropped = onDropped;
  }

  get(key: string, make: () => Promise<Value>): Promise<Value> {
    const values = this.#values;
    const isKnown = values.has(key);
    const value = values.get(key) ?? make();
    if (!isKnown) value.catch(() => values.get(key) === value && values.delete(key));
    values.delete(key);
    values.set(key, value);
    if (values.size > this.#most) {
      const [oldestKey, oldest] = values.entries().next().value!;
      values.delete(oldestKey);
      oldest.then(this.#onDropped, () => {});
    }
    return value;
  }
}
