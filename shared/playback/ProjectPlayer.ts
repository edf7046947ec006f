import { Replica, type DocumentMessage } from '../document/Replica';
import { Conductor } from '../flow/Conductor';
import type { ConductorListener } from '../flow/ConductorListener';
import type { FlowState } from '../flow/flowState';
import { READOUTS_A_SECOND, type PlaybackRequest, type PlaybackState } from '../ipc/playbackPort';
import { ENDLESS, type Sequence } from '../model/sequence';
import { noteReleases } from '../outputs/noteReleases';
import type { Outputs } from '../outputs/Outputs';
import type { Progress } from '../progress/Progress';
import type { Micros } from '../timeline/time';
import type { Checkpoint } from './checkpoint';
import type { Clock } from './Clock';
import { makesSound } from './makesSound';

interface ProjectPlayerListener extends ConductorListener {
  /** Answer by passing a snapshot to `receive`. */
  onUpdateMissed(): void;
}

/** Plays one sequence at a time from a replica of the document, following its edits. */
export class ProjectPlayer {
  readonly #replica: Replica;
  readonly #conductor: Conductor;
  readonly #outputs: Outputs;
  #looping = false;
  #isTakingOver = false;

  /** A sequence that makes sound waits for `soundLead` at each start and seek. */
  constructor(
    clock: Clock,
    outputs: Outputs,
    listener: ProjectPlayerListener,
    soundLead: Micros = 0,
  ) {
    this.#outputs = outputs;
    this.#replica = new Replica(() => listener.onUpdateMissed());
    this.#conductor = new Conductor(this.sequences[0]!, listener, {
      index: () => this.#replica.index,
      clock,
      outputs,
      rollsPastEnd: true,
      readoutRate: READOUTS_A_SECOND,
      arrange: ({ loops, loopRange }, isDestination) =>
        this.#looping && !isDestination
          ? { loops: loopRange ? loops : ENDLESS, loopRange }
          : { loops },
      startLead: (sequence) =>
        !this.#isTakingOver && makesSound(this.#replica.index, sequence) ? soundLead : 0,
    });
  }

  get values(): Conductor['values'] {
    return this.#conductor.values;
  }

  get sequences(): readonly Sequence[] {
    return this.#replica.index.project.sequences;
  }

  get state(): PlaybackState {
    const { state, sequence } = this.#conductor;
    return { ...state, sequence: sequence.id, looping: this.#looping };
  }

  get flow(): FlowState {
    return this.#conductor.flow;
  }

  /** Opening another project resets it. */
  get progress(): Progress {
    return this.#conductor.progress;
  }

  get place(): Omit<Checkpoint, 'opened' | 'takenAt'> {
    return { ...this.#conductor.place, looping: this.#looping, isLive: this.#outputs.state.isLive };
  }

  /** Without `isSameProject`, only the rate and looping are taken over. */
  takeOver(checkpoint: Checkpoint, isSameProject: boolean): void {
    this.perform({ type: 'setLooping', looping: checkpoint.looping });
    this.perform({ type: 'setRate', rate: checkpoint.state.rate });
    this.#isTakingOver = true;
    try {
      if (isSameProject) this.#conductor.takeOver(checkpoint);
    } finally {
      this.#isTakingOver = false;
    }
  }

  /** Ends the notes that another process may have left sounding. */
  releaseNotes(): void {
    for (const action of noteReleases(this.#replica.index.project)) {
      this.#outputs.send(action, 'Restart');
    }
  }

  /** Leaves nothing to happen by the clock. Returns whether anything would have. */
  standStill(): boolean {
    return this.#conductor.standStill();
  }

  /** Brings the progress up to the playhead. */
  notePosition(): void {
    this.#conductor.notePosition();
  }

  receive(message: DocumentMessage): void {
    // The index changes in place, so the transport must first play up to now with it as it was.
    this.#conductor.edit(() => {
      const isNewProject = this.#replica.receive(message) === 'opened';
      if (isNewProject) this.#outputs.forget();
      return isNewProject;
    });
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
        return this.#conductor.rearrange();
      default:
        return this.#conductor.perform(request);
    }
  }
}
