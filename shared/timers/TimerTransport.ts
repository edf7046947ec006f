import type { Clock } from '../playback/Clock';
import { singleLane, type Score } from '../playback/score';
import { Transport, type TransportListener } from '../playback/Transport';
import { positionAt } from '../playback/transportState';
import type { Span } from '../timeline/span';
import type { Micros } from '../timeline/time';
import { TimeIndex } from '../timeline/TimeIndex';
import { TimerQueue, type SavedTimers } from './TimerQueue';

/** More runs than this at one instant, beyond the timers already there, are taken for a loop. */
const MOST_RUNS_AT_ONCE = 100_000;

/**
 * Plays timers on a transport, whose score is one endless lane with a point where the next timer is
 * due. The transport only ever moves forward: a rewind moves the timers' origin instead.
 */
export class TimerTransport {
  readonly queue: TimerQueue;
  readonly transport: Transport<Span>;
  readonly #clock: Clock;
  readonly #report: (error: unknown) => void;
  /** The transport's position when the timers' playhead is 0. */
  #origin: Micros = 0;
  #pointsMade = 0;
  #isEditing = false;
  #wasRewound = false;
  #burst = { position: NaN, runsLeft: 0 };

  constructor(clock: Clock, listener: Omit<TransportListener<Span>, 'onEvent'>) {
    this.#clock = clock;
    this.#report = (error) => listener.onError(error);
    this.queue = new TimerQueue(this.#report);
    this.transport = new Transport(this.#score(0), clock, {
      ...listener,
      onEvent: () => this.edit(() => this.#runDue()),
    });
  }

  get playhead(): Micros {
    if (this.#isEditing) return this.queue.playhead;
    return this.#playheadAt(positionAt(this.transport.state, this.#clock.now()));
  }

  /** Plays up to now, then makes the change with the playhead held still. */
  edit(change: () => void): void {
    if (this.#isEditing) return change();
    const errors: unknown[] = [];
    this.transport.edit(() => {
      this.queue.playhead = this.#playheadAt(this.transport.state.position);
      this.#isEditing = true;
      try {
        change();
      } catch (error) {
        errors.push(error);
      }
      this.#isEditing = false;
      return this.#score(this.transport.state.position);
    });
    if (errors.length > 0) throw errors[0];
  }

  /** Call this within `edit`. */
  rewind(timers: SavedTimers): void {
    this.queue.restore(timers);
    this.#origin = this.transport.state.position - timers.playhead;
    this.#wasRewound = true;
  }

  /** It never passes a timer that has yet to run. */
  #playheadAt(position: Micros): Micros {
    return Math.min(position - this.#origin, this.queue.nextDue);
  }

  /** Finishes the instant even if a timer pauses, but leaves a rewound one to the transport. */
  #runDue(): void {
    const { position } = this.transport.state;
    if (position !== this.#burst.position) {
      this.#burst = { position, runsLeft: this.queue.size + MOST_RUNS_AT_ONCE };
    }
    this.#wasRewound = false;
    while (!this.#wasRewound && this.queue.nextDue <= position - this.#origin) {
      if (this.#burst.runsLeft-- === 0) return this.#breakLoop();
      this.queue.runNext();
    }
  }

  #breakLoop(): void {
    this.#burst.position = NaN;
    this.transport.pause();
    this.#report(new Error('Playback was paused: timers keep starting with no time passing.'));
  }

  #score(position: Micros): Score<Span> {
    const due = this.#origin + this.queue.nextDue;
    const point = { key: ++this.#pointsMade, time: Math.max(due, position), duration: 0 };
    return singleLane(new TimeIndex(due < Infinity ? [point] : []), Infinity);
  }
}
