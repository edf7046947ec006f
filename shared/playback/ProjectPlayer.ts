import { Replica, type DocumentMessage } from '../document/Replica';
import type { PlaybackRequest, PlaybackState } from '../ipc/playbackPort';
import { Refusal } from '../model/Refusal';
import { ENDLESS, type Sequence, type SequenceId } from '../model/sequence';
import type { Outputs } from '../outputs/Outputs';
import type { Micros, TimeRange } from '../timeline/time';
import type { Clock } from './Clock';
import { makesSound } from './makesSound';
import { Performance, type PerformanceListener, type Piece } from './Performance';
import { workTransport } from './workTransport';

export interface ProjectPlayerListener extends PerformanceListener {
  /** Answer by passing a snapshot to `receive`. */
  onUpdateMissed(): void;
}

/** Plays one sequence at a time from a replica of the document, following its edits. */
export class ProjectPlayer {
  readonly #replica: Replica;
  readonly #performance: Performance;
  readonly #outputs: Outputs;
  #sequence: Sequence;
  #looping = false;

  /** A sequence that makes sound waits for `soundLead` at each start and seek. */
  constructor(
    clock: Clock,
    outputs: Outputs,
    listener: ProjectPlayerListener,
    soundLead: Micros = 0,
  ) {
    this.#outputs = outputs;
    this.#replica = new Replica(() => listener.onUpdateMissed());
    this.#sequence = this.#firstSequence;
    this.#performance = new Performance(this.#piece, clock, outputs.before(listener), {
      rollsPastEnd: true,
      startLead: () => (makesSound(this.#replica.index, this.#sequence) ? soundLead : 0),
    });
  }

  get values(): Performance['values'] {
    return this.#performance.values;
  }

  get sequences(): readonly Sequence[] {
    return this.#replica.index.project.sequences;
  }

  get state(): PlaybackState {
    return { ...this.#transport.state, sequence: this.#sequence.id, looping: this.#looping };
  }

  receive(message: DocumentMessage): void {
    const { id, loopRange } = this.#sequence;
    let isGone = false;
    let isNewProject = false;
    // The index changes in place, so the transport must first play up to now with it as it was.
    this.#edit(() => {
      isNewProject = this.#replica.receive(message) === 'opened';
      const edited = isNewProject ? undefined : this.#replica.index.sequence(id);
      isGone = !edited;
      this.#sequence = edited ?? silenced(this.#sequence);
      if (isNewProject) this.#outputs.forget();
    });
    if (isGone) this.#switchTo(this.#firstSequence);
    else if (this.#sequence.loopRange !== loopRange) this.#transport.setLoopRange(this.#loopRange);
    if (isNewProject) this.#performance.forgetValues();
  }

  perform(request: PlaybackRequest): void {
    switch (request.type) {
      case 'setLive':
        return this.#outputs.setLive(request.live);
      case 'testAction':
        return this.#outputs.test(request.action);
      case 'panic':
        return this.#outputs.panic();
      case 'setLooping':
        this.#looping = request.looping;
        return this.#takeUpSequence();
      case 'load':
        return this.#load(request.sequence);
      default:
        return workTransport(this.#transport, this.#outputs, request);
    }
  }

  get #firstSequence(): Sequence {
    return this.sequences[0]!;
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
    this.#edit();
    this.#transport.setLoopRange(this.#loopRange);
  }

  #edit(change?: () => void): void {
    this.#performance.edit(() => {
      change?.();
      this.#outputs.follow(this.#piece);
      return this.#piece;
    });
  }
}

/** Stands in for a sequence that has gone: its ranges end, and nothing else can fire. */
function silenced(sequence: Sequence): Sequence {
  return { ...sequence, tracks: [], duration: Infinity };
}
