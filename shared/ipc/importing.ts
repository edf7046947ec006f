import type { Findings, OptionName, ReadOptions } from '../formats/readOptions';
import type { TrackKind } from '../model/track';
import type { Micros } from '../timeline/time';

export interface TrackPreview {
  readonly name: string;
  readonly kind: TrackKind;
  readonly colour: string;
  readonly count: number;
  /** Whether anything is in each of some equal slices of the sequence. */
  readonly slices: readonly boolean[];
}

/** What a file would bring. It is small however many items there are, and shows the first sequence. */
export interface ImportPreview {
  readonly format: string;
  readonly sequenceCount: number;
  readonly trackCount: number;
  readonly itemCount: number;
  readonly duration: Micros;
  /** The first few. */
  readonly tracks: readonly TrackPreview[];
  readonly firstItems: readonly { time: Micros; track: string; text: string }[];
  readonly warnings: readonly string[];
}

export type ImportOutcome =
  | { readonly type: 'read'; readonly preview: ImportPreview }
  | { readonly type: 'unread'; readonly message: string; readonly needs?: OptionName };

/** A file that is waiting to be imported. */
export interface ImportState {
  /** Tells one import from the next, even of the same file. */
  readonly id: number;
  readonly name: string;
  /** Those that the person has chosen. */
  readonly options: ReadOptions;
  /** What the reading is busy with. Until that is over, the rest is from the reading before. */
  readonly stage: 'reading' | 'summarising' | undefined;
  readonly outcome: ImportOutcome | undefined;
  readonly findings: Findings;
}
