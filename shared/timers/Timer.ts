export interface RepeatOptions {
  /** How long to wait before the first run. 0 by default. */
  readonly delay?: number;
  /** Ends with this many runs. */
  readonly times?: number;
  /** Ends this long after the first run; a run that falls on the end still happens. */
  readonly duration?: number;
  /** Ends when this signal comes. */
  readonly until?: string;
}

/** Starts timers: on a frame they count from its playhead, and on a timer from that timer's end. */
export interface TimerChain {
  /** Runs once. */
  after(delay: number, run: () => void): Timer;
  /** Runs at once and then at each interval: for ever, unless the options give it an end. */
  every(interval: number, run: () => void, options?: RepeatOptions): Timer;
  /** Waits for a signal, and goes on waiting for as long as `accept` returns `false`. */
  at(signal: string, accept?: (detail: unknown) => boolean | void): Timer;
}

export interface Timer extends TimerChain {
  /** False once it has ended, been cancelled, or been dropped with its frame. */
  readonly isActive: boolean;
  /** Ends it now, which starts whatever is chained to it. */
  cancel(): void;
}
