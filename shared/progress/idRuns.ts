/** An id, and how many it stands for: `["Q9", 3]` is Q9, Q10 and Q11. */
export type IdRun = [first: string, count: number];

/** Gathers ids that count upwards into runs, even where several such series are interleaved. */
export class IdRuns {
  readonly runs: IdRun[] = [];
  /** By the id that would make each one longer. */
  readonly #open = new Map<string, IdRun>();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add(id: string): void {
    const run = this.#open.get(id) ?? [id, 0];
    if (run[1]++ === 0) this.runs.push(run);
    this.#open.delete(id);
    this.#open.set(idAfter(id), run);
    this.#size++;
  }
}

export function* idsIn(runs: readonly IdRun[]): Generator<string> {
  for (const [first, count] of runs) {
    for (let id = first, left = count; left > 0; left--, id = idAfter(id)) yield id;
  }
}

/** Keeps leading zeros. An id that ends in no number is followed by itself with a 1. */
function idAfter(id: string): string {
  const digits = /\d{0,15}$/.exec(id)![0];
  const next = String(Number(digits) + 1).padStart(digits.length, '0');
  return id.slice(0, id.length - digits.length) + next;
}
