import { Replica, type DocumentMessage } from '../document/Replica';
import type { PlaybackRequest, PlaybackState } from '../ipc/playbackPort';
import type { Cue } from '../model/item';
import { Refusal } from '../model/Refusal';
import type { Sequence, SequenceId } from '../model/sequence';
import type { TimeRange } from '../timeline/time';
import type { Clock } from './Clock';
import { dispatchesOf, type Dispatch } from './dispatch';
import type { Score } from './score';
import { sequenceScore } from './sequenceScore';
import { Transport } from './Transport';

export interface ProjectPlayerListener {
  /** Is called on the timing path, so it must be quick. */
  onDispatch(dispatch: Dispatch): void;
  /** An earlier `state` no longer tells where the playhead is. */
  onStateChanged(): void;
  /** Is given whatever `onDispatch` throws. Playback goes on. */
  onError(error: unknown): void;
  /** Answer by passing a snapshot to `receive`. */
  onUpdateMissed(): void;
}

export type TransportRequest = Exclude<PlaybackRequest, { type: 'readClock' }>;

/** Plays one sequence at a time from a replica of the document, following its edits. */
export class ProjectPlayer {
  readonly #replica: Replica;
  readonly #transport: Transport<Cue>;
  #sequence: Sequence;
  #looping = false;

  constructor(clock: Clock, listener: ProjectPlayerListener) {
    this.#replica = new Replica(() => listener.onUpdateMissed());
    this.#sequence = this.#firstSequence;
    this.#transport = new Transport(
      this.#score(),
      clock,
      {
        onEvent: (event, due) => {
          for (const dispatch of dispatchesOf(event, due, this.#replica.index)) {
            listener.onDispatch(dispatch);
          }
        },
        onState: () => listener.onStateChanged(),
        onError: (error) => listener.onError(error),
      },
      { rollsPastEnd: true },
    );
  }

  get state(): PlaybackState {
    return { ...this.#transport.state, sequence: this.#sequence.id, looping: this.#looping };
  }

  receive(message: DocumentMessage): void {
    const { id, loopRange } = this.#sequence;
    let isGone = false;
    // The index changes in place, so the transport must first play up to now with it as it was.
    this.#transport.edit(() => {
      const outcome = this.#replica.receive(message);
      const edited = outcome === 'opened' ? undefined : this.#replica.index.sequence(id);
      isGone = !edited;
      if (!edited) return silence(id);
      this.#sequence = edited;
      return this.#score();
    });
    if (isGone) this.#switchTo(this.#firstSequence);
    else if (this.#sequence.loopRange !== loopRange) this.#transport.setLoopRange(this.#loopRange);
  }

  perform(request: TransportRequest): void {
    const transport = this.#transport;
    switch (request.type) {
      case 'play':
      case 'pause':
      case 'stop':
        return transport[request.type]();
      case 'playPause':
        return transport.state.status === 'playing' ? transport.pause() : transport.play();
      case 'playFromStart':
        transport.stop();
        return transport.play();
      case 'seek':
      case 'scrub':
        return transport.seek(request.time, { scrub: request.type === 'scrub' });
      case 'setRate':
        return transport.setRate(request.rate);
      case 'setLooping':
        this.#looping = request.looping;
        return this.#takeUpSequence();
      case 'load':
        return this.#load(request.sequence);
    }
  }

  get #firstSequence(): Sequence {
    return this.#replica.index.project.sequences[0]!;
  }

  get #loopRange(): TimeRange | undefined {
    return this.#looping ? this.#sequence.loopRange : undefined;
  }

  #score(): Score<Cue> {
    const score = sequenceScore(this.#replica.index, this.#sequence);
    return this.#looping && !this.#loopRange ? { ...score, passes: Infinity } : score;
  }

  #load(id: SequenceId): void {
    const sequence = this.#replica.index.sequence(id);
    if (!sequence) throw new Refusal(`There is no sequence “${id}” to play.`);
    if (id !== this.#sequence.id) this.#switchTo(sequence);
  }

  #switchTo(sequence: Sequence): void {
    this.#transport.stop();
    this.#sequence = sequence;
    this.#takeUpSequence();
  }

  #takeUpSequence(): void {
    this.#transport.edit(() => this.#score());
    this.#transport.setLoopRange(this.#loopRange);
  }
}

/** Stands in for a sequence that has gone: its ranges end, and nothing else can fire. */
function silence(id: SequenceId): Score<Cue> {
  return { id, lanes: [], duration: Infinity, passes: 1 };
}
