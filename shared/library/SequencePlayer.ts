import { placeIn } from '../curves/place';
import { Sampler } from '../curves/Sampler';
import type { ProjectIndex } from '../document/ProjectIndex';
import { Conductor } from '../flow/Conductor';
import type { FlowEvent } from '../flow/ConductorListener';
import type { PlaybackRequest } from '../ipc/playbackPort';
import { isIdle } from '../playback/transportState';
import { readProgress } from '../progress/progressText';
import { clamp, toMicros, toSeconds, type Micros } from '../timeline/time';
import { checkNumber } from '../timeline/TimeScale';
import { clockBehind } from './clockBehind';
import type { ManualClock } from './ManualClock';
import { NarrationWatch } from './NarrationWatch';
import { publicHold } from './publicHold';
import { readSequence } from './readSequence';
import type { CurveValues, SequenceEvents, SequenceStatus } from './SequenceEvents';
import { SequenceHandlers } from './SequenceHandlers';

export interface SequencePlayerOptions {
  /** Real time by default. */
  readonly clock?: ManualClock;
}

/** Plays exported sequence JSON to handlers. It sends nothing anywhere. Times are in seconds. */
export class SequencePlayer {
  /** What the reader passed over, such as fields that it does not know. */
  readonly warnings: readonly string[];
  readonly #index: ProjectIndex;
  readonly #handlers: SequenceHandlers;
  readonly #conductor: Conductor;
  #isLoaded = true;

  /** Takes the file's text, or that text parsed. Throws with the place and cause of any fault. */
  constructor(source: string | object, options: SequencePlayerOptions = {}) {
    const clock = clockBehind(options.clock);
    const narration = new NarrationWatch(clock);
    const { warnings, index, sequence } = readSequence(source);
    this.warnings = warnings;
    this.#index = index;
    const handlers = new SequenceHandlers(clock);
    this.#handlers = handlers;
    this.#conductor = new Conductor(
      sequence,
      {
        onDispatch: (dispatch) =>
          handlers.emitDispatch(dispatch, (id, cue) =>
            this.#conductor.progress.markCue(id, cue.id),
          ),
        onValues: (values, position) =>
          handlers.emitValues(values, position, this.#conductor.state, this.#duration),
        onState: ({ status }) => {
          narration.follow(this.#conductor, index);
          handlers.emitStatus(this.#isLoaded ? status : 'unloaded');
        },
        onFlow: (event) => this.#emitFlow(event),
        onLoad: (id) => this.#emitLoaded(id),
        onSequenceComplete: (id) => handlers.emit('complete', id),
        mayMarkCue: (_, cue) => !handlers.takeDeclined(cue),
        mayUnload: (id) => !this.#isLoaded || handlers.ask('unload', id),
        mayLoad: (id) => handlers.ask('load', id),
        onError: (error) => handlers.report(error),
      },
      { index: () => index, clock },
    );
  }

  /** Returns a function that removes the handler again. */
  on<Type extends keyof SequenceEvents>(
    type: Type,
    handler: (event: SequenceEvents[Type]) => void,
  ): () => void {
    return this.#handlers.on(type, handler);
  }

  /** Plays on, or from the start after a stop or the finish; with `resume`, from where it was left. */
  play(options?: { readonly resume?: boolean }): void {
    const { state, progress } = this.#conductor;
    const resumes = options?.resume && isIdle(state) && progress.resumesIn !== undefined;
    this.#perform({ type: resumes ? 'resume' : 'play' });
  }

  pause(): void {
    this.#perform({ type: 'pause' });
  }

  stop(): void {
    this.#perform({ type: 'stop' });
  }

  /** Goes to a time in the current pass. It plays on if it was playing, and otherwise pauses. */
  seek(time: number): void {
    checkNumber(time, 'time');
    const target = clamp(toMicros(time), 0, this.#duration);
    this.#handlers.expectJump(target);
    this.#perform({ type: 'seek', time: target });
  }

  /** From 0.05 to 16. */
  setRate(rate: number): void {
    this.#perform({ type: 'setRate', rate });
  }

  /** Releases a hold, or fires the standby cue with no clock running. */
  go(): void {
    this.#perform({ type: 'go' });
  }

  /** Steps the standby cue back. */
  back(): void {
    this.#perform({ type: 'back' });
  }

  /** Goes back to the last hold, with the progress as it was there. */
  rewind(): void {
    this.#perform({ type: 'rewindToHold' });
  }

  /** Releases a wait for this signal, and meets the custom criteria of this name. */
  signal(name: string): void {
    if (typeof name !== 'string' || !name.trim()) throw new TypeError('A signal needs a name.');
    this.#perform({ type: 'signal', signal: name.trim() });
  }

  /** Goes to a menu's destination, or selects a question's response. It counts from 0. */
  choose(choice: number): void {
    if (!Number.isInteger(choice)) throw new TypeError('A choice must be a whole number.');
    this.#perform({ type: 'choose', choice });
  }

  /** Scores the selected response, and locks the question. */
  evaluate(): void {
    this.#perform({ type: 'evaluate' });
  }

  /** Unlocks the question, and forgets its response. */
  resetQuestion(): void {
    this.#perform({ type: 'resetQuestion' });
  }

  /** Leaves a complete menu or an evaluated question. */
  proceed(): void {
    this.#perform({ type: 'proceed' });
  }

  /** Stops, and takes up one of the file's sequences, unless a handler cancels that. */
  load(sequence: string): void {
    if (this.#isLoaded) return this.#perform({ type: 'load', sequence });
    this.#handlers.checkReady();
    const isLastLoaded = sequence === this.#conductor.sequence.id;
    if (!isLastLoaded) this.#conductor.perform({ type: 'load', sequence });
    else if (this.#handlers.ask('load', sequence)) this.#emitLoaded(sequence);
  }

  /** Stops, and leaves nothing loaded, unless a handler cancels that. The progress is kept. */
  unload(): void {
    this.#handlers.checkReady();
    if (!this.#isLoaded || !this.#handlers.ask('unload', this.#conductor.sequence.id)) return;
    this.#isLoaded = false;
    this.#conductor.perform({ type: 'stop' });
    this.#handlers.emitStatus(this.getStatus());
  }

  nextSequence(): void {
    this.#perform({ type: 'nextSequence' });
  }

  previousSequence(): void {
    this.#perform({ type: 'previousSequence' });
  }

  /** The id of the one that is loaded. */
  getSequence(): string | undefined {
    return this.#isLoaded ? this.#conductor.sequence.id : undefined;
  }

  getHold(): SequenceEvents['hold'] | undefined {
    const { hold } = this.#conductor.flow;
    return hold && publicHold(hold, this.#index);
  }

  /** Without practice questions. */
  getScore(): { right: number; answered: number; total: number } {
    return this.#conductor.progress.summary().score;
  }

  /** One line, which is safe in a URL. */
  saveProgress(): string {
    this.#conductor.notePosition();
    return this.#conductor.progress.save();
  }

  /** Stops, and returns a sentence for each thing that no longer fits. If it throws, nothing changed. */
  restoreProgress(saved: string): string[] {
    // A string that will be refused must not stop playback.
    readProgress(saved);
    this.resetProgress();
    return this.#conductor.progress.restore(saved);
  }

  /** Stops, and forgets all progress. */
  resetProgress(): void {
    this.#handlers.checkReady();
    this.#conductor.perform({ type: 'stop' });
    this.#conductor.perform({ type: 'resetProgress' });
  }

  /** False at a hold. */
  isPlaying(): boolean {
    return this.getStatus() === 'playing';
  }

  getRate(): number {
    return this.#conductor.state.rate;
  }

  getStatus(): SequenceStatus {
    return this.#isLoaded ? this.#conductor.state.status : 'unloaded';
  }

  /** The time in the current pass. */
  getPlayhead(): number {
    return toSeconds(this.#handlers.playhead(this.#conductor.state));
  }

  /** The length of one pass. */
  getDuration(): number {
    return toSeconds(this.#duration);
  }

  /** The curves' values at a time counted over all passes. Playback is not disturbed. */
  sample(time: number): CurveValues {
    checkNumber(time, 'time');
    const [index, { sequence }] = [this.#index, this.#conductor];
    const place = placeIn(index, sequence, clamp(toMicros(time), 0, Number.MAX_SAFE_INTEGER));
    return Object.fromEntries(new Sampler().sample(index, sequence, place));
  }

  /** Ends what has begun. The player cannot play again. */
  close(): void {
    if (this.#handlers.isClosed) return;
    this.#handlers.isClosed = true;
    this.#conductor.perform({ type: 'stop' });
  }

  get #duration(): Micros {
    return this.#index.durationOf(this.#conductor.sequence);
  }

  #perform(request: PlaybackRequest): void {
    this.#handlers.checkReady();
    if (!this.#isLoaded) throw new Error('No sequence is loaded.');
    this.#conductor.perform(request);
  }

  #emitLoaded(sequence: string): void {
    const wasLoaded = this.#isLoaded;
    this.#isLoaded = true;
    if (!wasLoaded) this.#handlers.emitStatus('stopped');
    this.#handlers.emit('loaded', sequence);
  }

  #emitFlow(event: FlowEvent): void {
    if (event.type === 'hold') this.#handlers.emit('hold', publicHold(event.hold, this.#index));
    else if (event.type === 'signal') this.#handlers.emit('signal', event.signal);
    else if (event.type === 'listEnd') this.#handlers.emit('listEnd', undefined);
    else if (event.type === 'jump') this.#handlers.expectJump(event.to.time);
  }
}
