import { dequal } from 'dequal';
import type { ProjectIndex } from '../document/ProjectIndex';
import { beforeHold } from '../flow/steps';
import type { Action } from '../model/actions';
import type { Note } from '../model/item';
import type { CueDispatch, Dispatch } from '../playback/dispatch';
import { MILLISECOND, type Micros } from '../timeline/time';
import { isOutgoing, type OutputAction } from './Connection';
import { FloodGate } from './FloodGate';
import type { OpenOutputs } from './OpenOutputs';
import { OutgoingNotes, type OutgoingNote } from './OutgoingNotes';
import type { OutputHost } from './OutputHost';

/** How long a note action sounds when no range says. */
export const BRIEF_NOTE: Micros = 100 * MILLISECOND;

/** Sends the OSC and MIDI of cues and notes, and sees that every note ends. */
export class Messages {
  readonly #host: OutputHost;
  readonly #open: OpenOutputs;
  readonly #actionGate: FloodGate;
  /** Apart, so that a flood of notes cannot cost a cue. A note that starts always ends. */
  readonly #noteGate: FloodGate;
  readonly #notes = new OutgoingNotes((note) => this.#startNote(note));
  #index: ProjectIndex | undefined;
  #briefNotesEnded = Promise.resolve();

  constructor(host: OutputHost, open: OpenOutputs, onProblem: (message: string) => void) {
    this.#host = host;
    this.#open = open;
    this.#actionGate = new FloodGate('actions', onProblem);
    this.#noteGate = new FloodGate('notes', onProblem);
  }

  get briefNotesEnded(): Promise<void> {
    return this.#briefNotesEnded;
  }

  /** Takes up an edit, and ends the notes whose tracks now send elsewhere. */
  follow(index: ProjectIndex): void {
    this.#index = index;
    this.#notes.dropWhere(
      (item, notes) => item.kind === 'notes' && !dequal(notes, this.#routed(item)),
    );
  }

  setPlaying(isPlaying: boolean): void {
    this.#notes.setPlaying(isPlaying);
  }

  /** Ends for good the notes that open items hold. */
  dropNotes(): void {
    this.#notes.dropWhere(() => true);
  }

  /** Only the first action: the code is warm for those that follow it. */
  prepare(dispatch: Dispatch): void {
    if (!('cue' in dispatch)) return;
    const action = dispatch.cue.actions?.find(isOutgoing);
    if (!action || this.#open.misdirection(action)) return;
    this.#open.use(action.output, (connection) => connection.prepare?.(action));
  }

  dispatch(dispatch: Dispatch): void {
    switch (dispatch.type) {
      case 'cue':
      case 'begin':
      case 'end':
        return this.#fire(dispatch);
      case 'endEvent':
        return this.actAtOnce(
          beforeHold(dispatch.event.actions),
          dispatch.event.label || 'End event',
        );
      case 'noteOn': {
        const notes = this.#routed(dispatch.note).filter(({ output }) =>
          this.#open.accepts({ type: 'midi', output }, dispatch.track),
        );
        return this.#notes.begin(dispatch.note, notes);
      }
      case 'noteOff':
        return this.#notes.end(dispatch.note);
    }
  }

  /** For what has no duration: those for its begin, then those for its end. */
  actAtOnce(actions: readonly Action[] | undefined, sender: string): void {
    if (!actions) return;
    for (const action of this.#due(actions, 'begin', sender)) this.act(action);
    for (const action of this.#due(actions, 'end', sender)) this.act(action);
  }

  act(action: OutputAction): void {
    if (!this.#actionGate.admits(this.#host.now())) return;
    const note = noteOf(action);
    if (!note) return this.#open.use(action.output, (connection) => connection.act?.(action));
    const end = this.#startNote(note);
    this.#briefNotesEnded = new Promise((resolve) => {
      this.#host.setTimer(BRIEF_NOTE, () => resolve(end()));
    });
  }

  #fire({ type, cue, track, time, chased }: CueDispatch): void {
    const sender = cue.label || track;
    const mayHold = type !== 'end' && !chased && time === cue.time;
    const actions = mayHold ? beforeHold(cue.actions) : cue.actions;
    if (type === 'cue') return this.actAtOnce(actions, sender);
    if (type === 'end') this.#notes.end(cue);
    const held: OutgoingNote[] = [];
    for (const action of this.#due(actions, type, sender)) {
      const note = type === 'begin' && noteOf(action);
      if (note) held.push(note);
      else this.act(action);
    }
    this.#notes.begin(cue, held);
  }

  #due(
    actions: readonly Action[] = [],
    when: OutputAction['when'],
    sender: string,
  ): OutputAction[] {
    return actions.filter(
      (action): action is OutputAction =>
        isOutgoing(action) && action.when === when && this.#open.accepts(action, sender),
    );
  }

  #startNote(note: OutgoingNote): () => void {
    if (!this.#noteGate.admits(this.#host.now())) return () => {};
    return this.#open.use(note.output, (connection) => connection.startNote?.(note)) ?? (() => {});
  }

  /** The note as its track now sends it, if it does. */
  #routed({ track: key, pitch, velocity }: Note): OutgoingNote[] {
    const track = this.#index?.track(key);
    if (track?.kind !== 'notes' || track.output === undefined) return [];
    return [{ output: track.output, channel: track.channel, pitch, velocity }];
  }
}

function noteOf(action: OutputAction): OutgoingNote | undefined {
  if (action.type !== 'midi' || action.message !== 'note') return undefined;
  const { output, channel, number: pitch, value: velocity } = action;
  return { output, channel, pitch, velocity };
}
