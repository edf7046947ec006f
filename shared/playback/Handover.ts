import type { OutputHost } from '../outputs/OutputHost';
import type { Outputs } from '../outputs/Outputs';
import { MILLISECOND, type Micros } from '../timeline/time';
import { replayStart, resumptionText, type Checkpoint } from './checkpoint';
import type { ProjectPlayer } from './ProjectPlayer';
import type { ShowClock } from './ShowClock';

/** While anything is to happen by the clock, a checkpoint is never older than this. */
const CHECKPOINT_INTERVAL: Micros = 500 * MILLISECOND;

export interface HandoverHost extends Pick<OutputHost, 'setTimer'> {
  /** Without it there are no checkpoints, and gaps in the clock go unnoticed. */
  keepCheckpoint?(checkpoint: Checkpoint): void;
}

/** Leaves checkpoints for the next playback process, and carries on from those of the last. */
export class Handover {
  /** Which opening of a project is being played. */
  opened = NaN;
  readonly #host: HandoverHost;
  readonly #clock: ShowClock;
  readonly #player: ProjectPlayer;
  readonly #outputs: Outputs;
  #isReplaying = false;
  #cancelTimer: (() => void) | undefined;

  constructor(host: HandoverHost, clock: ShowClock, player: ProjectPlayer, outputs: Outputs) {
    this.#host = host;
    this.#clock = clock;
    this.#player = player;
    this.#outputs = outputs;
  }

  /** What fires now is in the past, and goes nowhere. */
  get isReplaying(): boolean {
    return this.#isReplaying;
  }

  /** Passes a checkpoint to the host now, and again while the show goes on by the clock. */
  keepCheckpoint(): void {
    if (!this.#host.keepCheckpoint) return;
    const checkpoint = this.#checkpoint;
    this.#host.keepCheckpoint(checkpoint);
    this.#cancelTimer?.();
    const { state, halt } = checkpoint;
    this.#clock.watchesForGaps = state.status === 'playing' || halt?.held.deadline !== undefined;
    this.#cancelTimer = this.#clock.watchesForGaps
      ? this.#host.setTimer(CHECKPOINT_INTERVAL, () => this.keepCheckpoint())
      : undefined;
  }

  /**
   * Plays through the time since the checkpoint in silence, so that loops, jumps and holds have
   * their say and no cue goes out twice.
   */
  resume(checkpoint: Checkpoint): void {
    this.#outputs.setLive(checkpoint.isLive);
    this.#player.releaseNotes();
    this.#outputs.setLive(false);
    this.#isReplaying = true;
    try {
      this.#clock.replay(replayStart(checkpoint), () =>
        this.#player.takeOver(checkpoint, checkpoint.opened === this.opened),
      );
    } finally {
      this.#isReplaying = false;
      this.#outputs.setLive(checkpoint.isLive);
    }
  }

  /** Where the show is now that it has resumed, and what it may have left out. */
  describeResumption(from: Checkpoint): string {
    const now = this.#checkpoint;
    return resumptionText(from.opened === this.opened ? from : now, now, this.#player.sequences);
  }

  get #checkpoint(): Checkpoint {
    return { ...this.#player.place, opened: this.opened, takenAt: this.#clock.now() };
  }
}
