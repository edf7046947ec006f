// These types stand apart from the model's, so that they need no other package and can be kept.
// Users name an event's type by its key, as in `SequenceEvents['hold']`.

export type SequenceStatus = 'unloaded' | 'stopped' | 'playing' | 'paused' | 'waiting' | 'ended';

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

interface FiredCue extends CueEvent {
  /** Leaves the cue incomplete. Returns a function that completes it after all. */
  decline(): () => void;
}

interface LoadEvent {
  readonly sequence: string;
  /** Keeps things as they are. It counts only while the handler runs. */
  cancel(): void;
}

type Standing = 'unvisited' | 'started' | 'complete';

type Hold = {
  readonly sequence: string;
  /** Of the cue that holds. An end event has none. */
  readonly id: string | undefined;
  readonly label: string;
} & (
  | { readonly type: 'pause' }
  | {
      readonly type: 'wait';
      readonly signal: string;
      readonly key: string | undefined;
      readonly button: string | undefined;
    }
  | {
      readonly type: 'menu';
      readonly title: string;
      readonly destinations: readonly { readonly title: string; readonly standing: Standing }[];
      readonly isComplete: boolean;
    }
  | {
      readonly type: 'question';
      readonly prompt: string;
      readonly practice: boolean;
      /** As shuffled. `image` is the id of an asset. */
      readonly responses: readonly { readonly text: string; readonly image: string | undefined }[];
      readonly selected: number | undefined;
      /** Once it has been evaluated. `answer` is the place of the right response. */
      readonly result: { readonly isRight: boolean; readonly answer: number } | undefined;
    }
);

interface NoteEvent extends Place {
  readonly track: string;
  /** True as the note starts, and false as it stops. */
  readonly on: boolean;
  readonly pitch: number;
  readonly velocity: number;
}

/** What a `SequencePlayer` gives to each kind of handler. */
export interface SequenceEvents {
  cue: FiredCue;
  begin: FiredCue;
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
  hold: Hold;
  signal: string;
  /** Comes before the change. Its handler must not work the player. */
  unload: LoadEvent;
  /** Comes before the change. Its handler must not work the player. */
  load: LoadEvent;
  /** The id of the sequence that has just been loaded. */
  loaded: string;
  /** The id of a sequence that has just become complete. */
  complete: string;
  /** GO has fired the last cue, or has found none. */
  listEnd: undefined;
  /** Whatever another handler threw. Playback goes on. */
  error: unknown;
}
