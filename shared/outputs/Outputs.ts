import { dequal } from 'dequal';
import type { Values } from '../curves/curveValue';
import { beforeHold } from '../flow/steps';
import type { OutputsState } from '../ipc/outputs';
import type { Action } from '../model/actions';
import type { Note } from '../model/item';
import { figure, LIMITS } from '../model/limits';
import { Refusal } from '../model/Refusal';
import type { CueDispatch, Dispatch } from '../playback/dispatch';
import type { PerformanceListener, Piece } from '../playback/Performance';
import { RateLimit } from '../timeline/RateLimit';
import { MILLISECOND, type Micros } from '../timeline/time';
import type { Connection, OutputAction } from './Connection';
import { CurveLevels } from './CurveLevels';
import { OutgoingNotes, type OutgoingNote } from './OutgoingNotes';
import { OpenOutputs, type OutputsListener } from './OpenOutputs';
import type { OutputHost } from './OutputHost';

/** How long a note action sounds when no range says. */
export const BRIEF_NOTE: Micros = 100 * MILLISECOND;

const TOO_MANY = `Outputs send ${figure(LIMITS.perSecond.outputActions)} actions a second. The rest were dropped.`;

/** Routes what a performance does to the project's outputs. Only `test` throws. */
export class Outputs {
  readonly #host: OutputHost;
  readonly #listener: OutputsListener;
  readonly #rate = new RateLimit(LIMITS.perSecond.outputActions);
  readonly #open: OpenOutputs;
  readonly #levels = new CurveLevels();
  readonly #notes = new OutgoingNotes((note) => this.#startNote(note));
  #index: Piece['index'] | undefined;
  #allowedHosts: readonly string[] = [];
  #isLive = true;
  #isClosed = false;
  #insists = false;
  #briefNotesEnded = Promise.resolve();

  constructor(host: OutputHost, listener: OutputsListener) {
    this.#host = host;
    this.#listener = listener;
    this.#open = new OpenOutputs(host, listener, () => this.#sendLevels());
  }

  get state(): Omit<OutputsState, 'remote'> {
    const { statuses, midiPorts } = this.#open;
    return { isLive: this.#isLive, statuses, midiPorts: midiPorts.names };
  }

  /** Resolves once every output has opened, or failed to. */
  get opened(): Promise<unknown> {
    return this.#open.opened;
  }

  /** Takes up what is played. Call it after each edit, before anything more is dispatched. */
  follow(piece: Piece): void {
    this.#index = piece.index;
    this.#levels.follow(piece);
    this.#notes.dropWhere(
      (item, notes) => item.kind === 'notes' && !dequal(notes, this.#routed(item)),
    );
    this.#connect();
  }

  /** For a new project, which has no part in the last one's values or allowed hosts. */
  forget(): void {
    this.#allowedHosts = [];
    this.#levels.forget();
  }

  allow(hosts: readonly string[]): void {
    this.#allowedHosts = hosts;
    this.#connect();
  }

  setLive(isLive: boolean): void {
    this.#isLive = isLive;
    if (isLive) return this.#sendLevels();
    this.#notes.dropWhere(() => true);
    this.#useAll((connection) => connection.rest());
  }

  /** A listener that sends first, and then tells `listener`. */
  before(listener: PerformanceListener): PerformanceListener {
    return {
      onApproach: (dispatch) => this.#prepare(dispatch),
      onDispatch: (dispatch) => {
        this.#dispatch(dispatch);
        listener.onDispatch(dispatch);
      },
      onValues: (values, position) => {
        this.#setValues(values);
        listener.onValues?.(values, position);
      },
      onState: (state, isWaiting) => {
        this.#notes.setPlaying(state.status === 'playing' && !isWaiting);
        listener.onState?.(state, isWaiting);
      },
      onError: (error) => listener.onError(error),
    };
  }

  /** Has the next values sent even if they have not changed: for a start or a seek. */
  insist(): void {
    this.#insists = true;
  }

  /** Sends one action now, or refuses and says why it cannot. */
  test(action: Action): void {
    if (!isOutgoing(action)) throw new Refusal('Only OSC and MIDI actions can be tested.');
    const cause = this.#isLive ? this.#open.misdirection(action) : 'outputs are off';
    if (cause) throw new Refusal(`Nothing was sent: ${cause}.`);
    const { health, detail } = this.#open.statuses.find(({ id }) => id === action.output)!;
    if (health !== 'failed' && detail) throw new Refusal(`Nothing was sent. ${detail}`);
    this.#act(action);
  }

  /** Sends an action that has been waiting for a hold. */
  send(action: Action, sender: string): void {
    if (this.#isLive) this.#actAtOnce([action], sender);
  }

  panic(): void {
    this.#notes.dropWhere(() => true);
    if (this.#isLive) this.#useAll((connection) => connection.panic?.());
  }

  /** Lets brief notes end, and resolves once the last message has left. Nothing opens again. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#briefNotesEnded;
    await this.#open.close();
  }

  #connect(): void {
    if (this.#isClosed) return;
    this.#open.update(this.#index?.project.outputs ?? [], this.#allowedHosts);
    this.#sendLevels();
  }

  /** Only the first action: the code is warm for those that follow it. */
  #prepare(dispatch: Dispatch): void {
    if (!this.#isLive || !('cue' in dispatch)) return;
    const action = dispatch.cue.actions?.find(isOutgoing);
    if (!action || this.#open.misdirection(action)) return;
    this.#open.use(action.output, (connection) => connection.prepare?.(action));
  }

  #dispatch(dispatch: Dispatch): void {
    if (!this.#isLive) return;
    switch (dispatch.type) {
      case 'cue':
      case 'begin':
      case 'end':
        return this.#fire(dispatch);
      case 'endEvent':
        return this.#actAtOnce(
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

  #setValues(values: Values): void {
    this.#levels.take(values);
    this.#sendLevels(this.#insists);
    this.#insists = false;
  }

  #fire({ type, cue, track, time, chased }: CueDispatch): void {
    const sender = cue.label || track;
    const mayHold = type !== 'end' && !chased && time === cue.time;
    const actions = mayHold ? beforeHold(cue.actions) : cue.actions;
    if (type === 'cue') return this.#actAtOnce(actions, sender);
    if (type === 'end') this.#notes.end(cue);
    const held: OutgoingNote[] = [];
    for (const action of this.#due(actions, type, sender)) {
      const note = type === 'begin' && noteOf(action);
      if (note) held.push(note);
      else this.#act(action);
    }
    this.#notes.begin(cue, held);
  }

  #actAtOnce(actions: readonly Action[] | undefined, sender: string): void {
    if (!actions) return;
    for (const action of this.#due(actions, 'begin', sender)) this.#act(action);
    for (const action of this.#due(actions, 'end', sender)) this.#act(action);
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

  #act(action: OutputAction): void {
    if (!this.#rate.admits(this.#host.now())) return this.#listener.onProblem(TOO_MANY);
    const note = noteOf(action);
    if (!note) return this.#open.use(action.output, (connection) => connection.act?.(action));
    const end = this.#startNote(note);
    this.#briefNotesEnded = new Promise((resolve) => {
      this.#host.setTimer(BRIEF_NOTE, () => resolve(end()));
    });
  }

  #startNote(note: OutgoingNote): () => void {
    return this.#open.use(note.output, (connection) => connection.startNote?.(note)) ?? (() => {});
  }

  /** The note as its track now sends it, if it does. */
  #routed({ track: key, pitch, velocity }: Note): OutgoingNote[] {
    const track = this.#index?.track(key);
    if (track?.kind !== 'notes' || track.output === undefined) return [];
    return [{ output: track.output, channel: track.channel, pitch, velocity }];
  }

  #sendLevels(insist = false): void {
    if (!this.#isLive) return;
    const byOutput = this.#levels.byOutput(insist);
    for (const id of new Set([...this.#open.ids, ...byOutput.keys()])) {
      const levels = (byOutput.get(id) ?? []).filter(({ target, track }) =>
        this.#open.accepts(target, track),
      );
      this.#open.use(id, (connection) => connection.setLevels(levels));
    }
  }

  #useAll(work: (connection: Connection) => void): void {
    for (const id of this.#open.ids) this.#open.use(id, work);
  }
}

function isOutgoing(action: Action): action is OutputAction {
  return 'output' in action;
}

function noteOf(action: OutputAction): OutgoingNote | undefined {
  if (action.type !== 'midi' || action.message !== 'note') return undefined;
  const { output, channel, number: pitch, value: velocity } = action;
  return { output, channel, pitch, velocity };
}
