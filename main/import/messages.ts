import type { Findings, ReadOptions } from '../../shared/formats/readOptions';
import type { ImportOutcome } from '../../shared/ipc/importing';

export interface ToReader {
  readonly file: string;
  readonly options: ReadOptions;
}

interface Finished {
  readonly type: 'finished';
  readonly outcome: ImportOutcome;
  /** Undefined if the reader failed before it found anything out. */
  readonly findings?: Findings;
  /** The project as JSON, which costs main nothing until it is wanted. */
  readonly json?: string;
}

export type FromReader = { readonly type: 'summarising' } | Finished;

/** Starts reading a file, and returns a function that stops that at once. */
export type StartReader = (job: ToReader, hear: (message: FromReader) => void) => () => void;
