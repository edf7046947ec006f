import { MILLISECOND, SECOND, toMicros, type Micros } from '../../shared/timeline/time';
import { AudioClock } from './AudioClock';

/** An audio clock that has stood still for this long tells the time no more. */
const STALLED: Micros = 250 * MILLISECOND;
/** After this long, the context is given up for a new one. Wireless speakers are slow to start. */
const DEAD: Micros = 4 * SECOND;
const IDLE: Micros = 10 * SECOND;

/** Looks after an audio context, and whatever plays in it. Times are the window's own. */
export class Speakers<Player> {
  readonly #createContext: () => AudioContext;
  readonly #createPlayer: (context: AudioContext) => Player;
  #line: { context: AudioContext; player: Player } | undefined;
  #clock = new AudioClock();
  #isAwake = false;
  #neededAt: Micros = 0;
  #movedAt: Micros = -Infinity;
  /** Undefined until the first reading after waking, which may be a stale one. */
  #audioTime: number | undefined;
  #offset: number | undefined;

  constructor(createContext: () => AudioContext, createPlayer: (context: AudioContext) => Player) {
    this.#createContext = createContext;
    this.#createPlayer = createPlayer;
  }

  get player(): Player | undefined {
    return this.#line?.player;
  }

  get isAwake(): boolean {
    return this.#isAwake;
  }

  /** Starts the context, or keeps it from being suspended. */
  wake(now: Micros): void {
    this.#neededAt = now;
    if (this.#isAwake) return;
    this.#isAwake = true;
    this.#movedAt = now;
    this.#audioTime = this.#offset = undefined;
    try {
      if (!this.#line) {
        const context = this.#createContext();
        this.#line = { context, player: this.#createPlayer(context) };
      }
      this.#line.context.resume().catch(() => {});
    } catch {
      // With no context there is no clock, which `check` treats as any other that stands still.
    }
  }

  /** Call this often while awake. Gives audio time less the window's, if sound is getting out. */
  check(now: Micros): number | undefined {
    if (!this.#isAwake) return undefined;
    const context = this.#line?.context;
    const { contextTime = 0, performanceTime = 0 } = context?.getOutputTimestamp() ?? {};
    if (contextTime > (this.#audioTime ?? Infinity)) {
      if (this.#offset === undefined) this.#clock = new AudioClock();
      this.#offset = this.#clock.read(toMicros(contextTime), performanceTime * MILLISECOND);
      this.#movedAt = now;
    }
    this.#audioTime = contextTime;

    if (now - this.#movedAt > STALLED) this.#offset = undefined;
    if (now - this.#movedAt > DEAD) {
      context?.close().catch(() => {});
      this.#line = undefined;
      this.#isAwake = false;
    } else if (now - this.#neededAt > IDLE) {
      context?.suspend().catch(() => {});
      this.#isAwake = false;
    }
    return this.#isAwake ? this.#offset : undefined;
  }
}
