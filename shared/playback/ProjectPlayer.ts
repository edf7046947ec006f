import { Replica, type DocumentMessage } from '../document/Replica';
import type { PlaybackRequest, PlaybackState } from '../ipc/playbackPort';
import { Refusal } from '../model/Refusal';
import { ENDLESS, type Sequence, type SequenceId } from '../model/sequence';
import type { TimeRange } from '../timeline/time';
import type { Clock } from './Clock';
import { Performance, type PerformanceListener, type Piece } from './Performance';

export interface ProjectPlayerListener extends PerformanceListener {
  /** Answer by passing a snapshot to `receive`. */
  onUpdateMissed(): void;
}

export type TransportRequest = Exclude<PlaybackRequest, { type: 'readClock' }>;

/** Plays one sequence at a time from a replica of the document, following its edits. */
export class ProjectPlayer {
  readonly #replica: Replica;
  readonly #performance: Performance;
  #sequence: Sequence;
  #looping = false;

  constructor(clock: Clock, listener: ProjectPlayerListener) {
    this.#replica = new Replica(() => listener.onUpdateMissed());
    this.#sequence = this.#firstSequence;
    this.#performance = new Performance(this.#piece, clock, listener, { rollsPastEnd: true });
  }

  get values(): Performance['values'] {
    return this.#performance.values;
  }

  get state(): PlaybackState {
    return { ...this.#transport.state, sequence: this.#sequence.id, looping: this.#looping };
  }

  receive(message: DocumentMessage): void {
    const { id, loopRange } = this.#sequence;
    let isGone = false;
    let isNewProject = false;
    // The index changes in place, so the transport must first play up to now with it as it was.
    this.#performance.edit(() => {
      isNewProject = this.#replica.receive(message) === 'opened';
      const edited = isNewProject ? undefined : this.#replica.index.sequence(id);
      isGone = !edited;
      this.#sequence = edited ?? silenced(this.#sequence);
      return this.#piece;
    });
    if (isGone) this.#switchTo(this.#firstSequence);
    else if (this.#sequence.loopRange !== loopRange) this.#transport.setLoopRange(this.#loopRange);
    if (isNewProject) this.#performance.forgetValues();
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

  get #transport(): Performance['transport'] {
    return this.#performance.transport;
  }

  get #piece(): Piece {
    const loops = this.#looping && !this.#loopRange ? ENDLESS : this.#sequence.loops;
    return { index: this.#replica.index, sequence: { ...this.#sequence, loops } };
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
    this.#performance.edit(() => this.#piece);
    this.#transport.setLoopRange(this.#loopRange);
  }
}

/** Stands in for a sequence that has gone: its ranges end, and nothing else can fire. */
function silenced(sequence: Sequence): Sequence {
  return { ...sequence, tracks: [], duration: Infinity };
}
