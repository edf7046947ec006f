import type { Target } from '../model/flow';
import type { Cue } from '../model/item';
import { Refusal } from '../model/Refusal';
import type { Sequence, SequenceId } from '../model/sequence';
import type { Progress } from '../progress/Progress';
import type { Micros } from '../timeline/time';
import type { ReleaseCause } from './ConductorListener';
import type { Hold } from './flowState';
import { holdOf, type HeldStep } from './holdOf';
import { JumpTrail } from './JumpTrail';
import type { Bookmark, Playhead, PlayheadOptions } from './Playhead';
import { quotedName } from './quotedName';
import { currentStep, isHold, isTurn, stepsOf, type HoldAction, type Step } from './steps';

/** A hold, with all that is needed to be there again. */
export interface Halt {
  readonly bookmark: Bookmark;
  readonly held: HeldStep;
  readonly steps: readonly Step[];
  /** Its release leaves the clock standing, as it was when GO stepped onto it. */
  readonly rests: boolean;
}

interface SteeringListener {
  /** A hold has begun, and no one has been told yet. */
  onHalt(halt: Halt): void;
  /** The sequence has ended and nothing is left to do. The last chance to go elsewhere. */
  onEnd(): void;
}

/** Carries out the holds, jumps and signals of the cues that fire, in order. */
export class Steering {
  readonly #playhead: Playhead;
  readonly #progress: Progress;
  readonly #listener: SteeringListener;
  readonly #options: PlayheadOptions;
  readonly #trail = new JumpTrail();
  #steps: Step[] = [];
  #held: HeldStep | undefined;
  #restsAfterHold = false;
  #cancelTimeout: (() => void) | undefined;
  /** Above 0 while cues are still being heard of from a place that a listener has left. */
  #departures = 0;

  constructor(
    playhead: Playhead,
    progress: Progress,
    listener: SteeringListener,
    options: PlayheadOptions,
  ) {
    this.#playhead = playhead;
    this.#progress = progress;
    this.#listener = listener;
    this.#options = options;
  }

  get held(): HeldStep | undefined {
    return this.#held;
  }

  get hold(): Hold | undefined {
    return this.#held && holdOf(this.#held, this.#playhead.index, this.#progress);
  }

  get halt(): Halt | undefined {
    return this.#held && this.#haltAt(this.#held);
  }

  /** Takes cues that have fired. Their steps come once the rest of the instant has fired too. */
  take(sequence: SequenceId, cues: readonly Cue[]): void {
    if (this.#departures > 0) return;
    for (const cue of cues) this.#steps.push(...stepsOf(sequence, cue));
    this.#playhead.transport.afterwards(() => this.goOn());
  }

  /** Takes steps until one holds. With none left, playback goes on. */
  goOn(): void {
    for (let step = this.#nextStep(); step; step = this.#nextStep()) this.#carryOut(step);
    const { transport } = this.#playhead;
    if (!this.#held && transport.scheduler.isComplete) this.#listener.onEnd();
    if (!this.#held && transport.state.status === 'waiting') transport.release(!this.#rests);
  }

  /** Ends the hold. Follow it with `goOn`. */
  release(cause: ReleaseCause): void {
    if (this.#held) this.#trail.clear();
    this.#endHold(cause);
  }

  /** Follow it with `goOn`. */
  signal(signal: string): void {
    if (this.#hear(signal)) this.release('signal');
  }

  /** The clock is to run once nothing holds, even if GO stepped here. */
  playAfterHold(): void {
    this.#restsAfterHold = false;
  }

  /** The wait no longer gives up by itself. Returns whether it would have. */
  cancelDeadline(): boolean {
    if (this.#held?.deadline === undefined) return false;
    this.#cancelTimeout?.();
    this.#held = { ...this.#held, deadline: undefined };
    return true;
  }

  /** Jumps once the actions that waited for this step's hold are done. */
  jumpAfter(step: Step, target: Target): void {
    const turn = this.#steps.findIndex(({ cue, action }) => cue !== step.cue || isTurn(action));
    const jump = { ...step, action: { type: 'jump' as const, ...target } };
    this.#steps.splice(turn < 0 ? this.#steps.length : turn, 0, jump);
  }

  /** Forgets the hold and what waits for it. Follow it by moving or stopping the playhead. */
  drop(): void {
    this.release('dropped');
    this.#trail.clear();
    this.#steps = [];
    this.#departures++;
    this.#playhead.transport.afterwards(() => this.#departures--);
  }

  /** Holds as it did before. Returns false if the hold has since been deleted. */
  returnTo(halt: Halt): boolean {
    const { index } = this.#playhead;
    const held = currentStep(index, halt.held);
    const sequence = index.sequence(halt.bookmark.sequence);
    if (!held || !sequence) return false;
    const time = held.sequence === sequence.id ? held.cue.time : halt.bookmark.time;
    this.drop();
    this.#playhead.returnTo(sequence, { ...halt.bookmark, time });
    this.#playhead.transport.hold();
    this.#restsAfterHold = halt.rests;
    this.#steps = halt.steps.flatMap((step) => currentStep(index, step) ?? []);
    this.#hold(held);
    return true;
  }

  /** Takes up an edit. If that took the hold away, the playhead stays there, paused. */
  refresh(): void {
    const { index } = this.#playhead;
    this.#steps = this.#steps.flatMap((step) => currentStep(index, step) ?? []);
    if (!this.#held) return;
    const held = currentStep(index, this.#held);
    if (held) {
      this.#held = held;
    } else {
      this.release('dropped');
      this.#restsAfterHold = true;
      this.goOn();
    }
  }

  /** Undefined if it is missing, which is reported, or if a listener cancels going there. */
  destinationOf(step: Step, target: Target): Destination | undefined {
    const playhead = this.#playhead;
    const id = target.sequence ?? step.sequence;
    const sequence = playhead.index.sequence(id);
    const cue = target.cue === undefined ? undefined : playhead.index.cueWithId(id, target.cue);
    if (!sequence || (target.cue !== undefined && !cue)) {
      const missing = sequence ? `cue “${target.cue}” in “${id}”` : `sequence “${id}”`;
      playhead.report(
        new Refusal(`${quotedName(step.cue)} leads nowhere: there is no ${missing}.`),
      );
      return undefined;
    }
    const isAnother = id !== playhead.sequence.id;
    const time = cue?.time ?? (isAnother ? playhead.startOf(sequence) : 0);
    return playhead.mayEnter(id) ? { sequence, cue, time } : undefined;
  }

  /** What else was to hold or jump at this instant is left behind. */
  jump(from: Cue, { sequence, cue, time }: Destination): void {
    const playhead = this.#playhead;
    for (const step of this.#steps.splice(0)) if (isFreeSignal(step)) this.#carryOut(step);
    playhead.announce({ type: 'jump', cue: from, to: { sequence: sequence.id, time } });
    const rests = this.#rests;
    playhead.jump(sequence, time, rests && !cue);
    if (rests && cue) playhead.step(cue);
  }

  get #rests(): boolean {
    const { status } = this.#playhead.transport.state;
    return status === 'waiting' ? this.#restsAfterHold : status !== 'playing';
  }

  /** A hold keeps back everything but the signals of the other cues at its instant. */
  #nextStep(): Step | undefined {
    const at = this.#held ? this.#steps.findIndex(isFreeSignal) : 0;
    return at < 0 ? undefined : this.#steps.splice(at, 1)[0];
  }

  #carryOut(step: Step): void {
    const { action, cue } = step;
    if (isHold(action)) this.#hold({ ...step, action });
    else if (action.type === 'jump') this.#follow(step, action);
    else if (action.type !== 'signal') this.#options.outputs?.send(action, cue.label || cue.id);
    else if (this.#hear(action.signal)) this.#endHold('signal');
  }

  /** Returns whether the hold was waiting for it. */
  #hear(signal: string): boolean {
    this.#playhead.announce({ type: 'signal', signal });
    this.#progress.meet(signal);
    return this.#held?.action.type === 'wait' && this.#held.action.signal === signal;
  }

  #follow(step: Step, target: Target): void {
    const playhead = this.#playhead;
    const destination = this.destinationOf(step, target);
    if (!destination) return;
    const loop = this.#trail.add(step, playhead.transport.scheduler.elapsed);
    if (loop) {
      this.drop();
      playhead.transport.stop();
      return playhead.report(loop);
    }
    if (destination.sequence.id !== playhead.sequence.id) playhead.noteLeaving();
    this.jump(step.cue, destination);
  }

  #hold(step: Step<HoldAction>): void {
    const { transport } = this.#playhead;
    const timeout = step.action.type === 'wait' ? step.action.timeout : undefined;
    const deadline = timeout === undefined ? undefined : Math.round(transport.instant + timeout);
    this.#restsAfterHold = this.#rests;
    this.#held = { ...step, deadline };
    if (deadline !== undefined) this.#giveUpAt(deadline, timeout === 0);
    if (transport.state.status !== 'waiting') transport.hold();
    this.#playhead.notePosition();
    this.#listener.onHalt(this.#haltAt(this.#held));
    this.#playhead.announce({ type: 'hold', hold: this.hold! });
  }

  #giveUpAt(deadline: Micros, takesNoTime: boolean): void {
    const giveUp = (): void => {
      if (!takesNoTime) this.#trail.clear();
      this.#endHold('timeout');
      this.goOn();
    };
    this.#cancelTimeout = this.#options.clock.wakeAt(deadline, () =>
      this.#playhead.transport.atOnce(giveUp, deadline),
    );
  }

  #endHold(cause: ReleaseCause): void {
    const { hold } = this;
    this.#cancelTimeout?.();
    this.#cancelTimeout = undefined;
    this.#held = undefined;
    if (hold) this.#playhead.announce({ type: 'release', hold, cause });
  }

  #haltAt(held: HeldStep): Halt {
    const { bookmark } = this.#playhead;
    return { bookmark, held, steps: [...this.#steps], rests: this.#restsAfterHold };
  }
}

interface Destination {
  readonly sequence: Sequence;
  readonly cue: Cue | undefined;
  readonly time: Micros;
}

function isFreeSignal({ action, isDeferred }: Step): boolean {
  return action.type === 'signal' && !isDeferred;
}
