import type { Values } from '../curves/curveValue';
import type { OutputsState } from '../ipc/outputs';
import type { Action } from '../model/actions';
import type { Project } from '../model/project';
import { Refusal } from '../model/Refusal';
import type { PerformanceListener, Piece } from '../playback/Performance';
import { isOutgoing, type Connection } from './Connection';
import { CurveLevels } from './CurveLevels';
import { Messages } from './Messages';
import { OpenOutputs, type OutputsListener } from './OpenOutputs';
import type { OutputHost } from './OutputHost';

/** Routes what a performance does to the project's outputs. Only `test` throws. */
export class Outputs {
  readonly #open: OpenOutputs;
  readonly #levels = new CurveLevels();
  readonly #messages: Messages;
  #project: Project | undefined;
  #allowedHosts: readonly string[] = [];
  #isLive = true;
  #isClosed = false;
  #insists = false;

  constructor(host: OutputHost, listener: OutputsListener) {
    this.#open = new OpenOutputs(host, listener, () => this.#sendLevels());
    this.#messages = new Messages(host, this.#open, (message) => listener.onProblem(message));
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
    const [before, { project }] = [this.#project, piece.index];
    this.#project = project;
    this.#levels.follow(piece);
    this.#messages.follow(piece.index);
    const isSetUpAlike =
      before?.outputs === project.outputs && before.sequences === project.sequences;
    if (!isSetUpAlike) this.#connect();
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
    this.#messages.dropNotes();
    this.#useAll((connection) => connection.rest());
  }

  /** A listener that sends first, and then tells `listener`. */
  before(listener: PerformanceListener): PerformanceListener {
    return {
      onApproach: (dispatch) => {
        if (this.#isLive) this.#messages.prepare(dispatch);
      },
      onDispatch: (dispatch) => {
        if (this.#isLive) this.#messages.dispatch(dispatch);
        listener.onDispatch(dispatch);
      },
      onValues: (values, position) => {
        this.#setValues(values);
        listener.onValues?.(values, position);
      },
      onState: (state, isInLead) => {
        this.#messages.setPlaying(state.status === 'playing' && !isInLead);
        listener.onState?.(state, isInLead);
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
    this.#messages.act(action);
  }

  /** Sends an action outside a dispatch, such as one that has waited for a hold. */
  send(action: Action, sender: string): void {
    if (this.#isLive) this.#messages.actAtOnce([action], sender);
  }

  panic(): void {
    this.#messages.dropNotes();
    if (this.#isLive) this.#useAll((connection) => connection.panic?.());
  }

  /** Lets brief notes end, and resolves once the last message has left. Nothing opens again. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#messages.briefNotesEnded;
    await this.#open.close();
  }

  #connect(): void {
    if (this.#isClosed) return;
    this.#open.update(this.#project?.outputs ?? [], this.#allowedHosts);
    this.#sendLevels();
  }

  #setValues(values: Values): void {
    this.#levels.take(values);
    this.#sendLevels(this.#insists);
    this.#insists = false;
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
