import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { Replica } from '../../shared/document/Replica';
import { decodeDocumentMessage } from '../../shared/ipc/bridge';

/** A window's replica of the document. Whatever reads its index runs again after every edit. */
export class LiveReplica {
  readonly #replica: Replica;
  // The index changes in place, so each change puts it in a new box.
  #current: { index: ProjectIndex };

  constructor(requestSnapshot: () => void) {
    this.#replica = new Replica(requestSnapshot);
    this.#current = $state.raw({ index: this.#replica.index });
  }

  get index(): ProjectIndex {
    return this.#current.index;
  }

  receive(json: string): ReturnType<Replica['receive']> {
    const outcome = this.#replica.receive(decodeDocumentMessage(json));
    if (outcome === 'opened') this.#tellReaders();
    // Finding the readers is the first step of a redraw. No other event can come in between.
    if (outcome === 'changed') queueMicrotask(() => this.#tellReaders());
    return outcome;
  }

  #tellReaders(): void {
    this.#current = { index: this.#replica.index };
  }
}
