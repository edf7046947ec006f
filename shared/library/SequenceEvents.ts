// These types stand apart from the model's, so that they need no other package and can be kept.

export type SequenceStatus = 'stopped' | 'playing' | 'paused' | 'ended';

/** By track name: a number, degrees, a `#rrggbb` colour, or one of a choice's options. */
export type CurveValues = Record<string, number | string>;

interface Place {
  /** The id of the sequence that it belongs to, which may be a nested one. */
  readonly sequence: string;
  /** Seconds into that sequence. */
  readonly time: number;
}

interface Content {
  readonly label: string;
  /** A fresh copy of the JSON in the file; undefined if there is none. */
  readonly data: unknown;
  /** Fresh copies, shaped as in the file with defaults filled in. Later releases add types. */
  readonly actions: readonly { readonly type: string; readonly [field: string]: unknown }[];
}

interface CueEvent extends Place, Content {
  readonly id: string;
  readonly track: string;
  /** Seconds; 0 for a point. */
  readonly duration: number;
}

interface NoteEvent extends Place {
  readonly track: string;
  /** True as the note starts, and false as it stops. */
  readonly on: boolean;
  readonly pitch: number;
  readonly velocity: number;
}

/** What a `SequencePlayer` gives to each kind of handler. */
export interface SequenceEvents {
  cue: CueEvent;
  begin: CueEvent;
  end: CueEvent;
  note: NoteEvent;
  endEvent: Place & Content;
  values: {
    readonly values: CurveValues;
    /** Seconds into the current pass. */
    readonly position: number;
    /** Seconds played since the last values; 0 at the start and after a seek. */
    readonly delta: number;
  };
  status: SequenceStatus;
  /** Whatever another handler threw. Playback goes on. */
  error: unknown;
}
