import type { PlaybackRequest } from '../ipc/playbackPort';
import type { Cue } from '../model/item';
import { Refusal } from '../model/Refusal';
import type { Sequence, SequenceId } from '../model/sequence';
import type { Performance } from '../playback/Performance';
import type { PlayOptions } from '../playback/Transport';
import { isIdle, type TransportState } from '../playback/transportState';
import { Progress } from '../progress/Progress';
import type { Micros } from '../timeline/time';
import type { ConductorListener } from './ConductorListener';
import { cuesAt } from './cueList';
import { endEventCues } from './endEventCues';
import type { FlowState } from './flowState';
import { HoldHistory } from './HoldHistory';
import { MenuTrips } from './MenuTrips';
import { Playhead, type PlayheadOptions } from './Playhead';
import { Quiz } from './Quiz';
import type { ShowPlace } from './ShowPlace';
import { Standby } from './Standby';
import { Steering, type Halt } from './Steering';

/** Runs a show: its transport, holds, jumps, GO, menus and questions. It keeps the progress. */
export class Conductor {
  readonly progress: Progress;
  readonly #options: PlayheadOptions;
  readonly #playhead: Playhead;
  readonly #steering: Steering;
  readonly #menus: MenuTrips;
  readonly #quiz: Quiz;
  readonly #history: HoldHistory;
  readonly #standby: Standby;
  /** Since the last stop. Until then, the menus in the progress belong to an earlier run. */
  #hasSetOff = false;

  /** `listener` must be a plain object. */
  constructor(sequence: Sequence, listener: ConductorListener, options: PlayheadOptions) {
    const progress = new Progress(options.index);
    const playhead = new Playhead(
      sequence,
      progress,
      {
        ...listener,
        onDispatch: (dispatch) => {
          if (dispatch.type === 'finish') progress.finish(dispatch.sequence);
          listener.onDispatch(dispatch);
        },
        onReach: (id, cue) => this.#reach(id, cue),
        onComplete: (id) => {
          progress.finish(id);
          steering.take(id, endEventCues(playhead.index, id));
        },
      },
      options,
    );
    const steering: Steering = new Steering(
      playhead,
      progress,
      { onHalt: (halt) => this.#arrive(halt), onEnd: () => this.#menus.comeBack() },
      options,
    );
    progress.onChange((completed) => {
      for (const id of completed)
        this.#transport.afterwards(() => listener.onSequenceComplete?.(id));
    });
    this.progress = progress;
    this.#options = options;
    this.#playhead = playhead;
    this.#steering = steering;
    this.#menus = new MenuTrips(playhead, steering, progress);
    this.#standby = new Standby(playhead);
    this.#quiz = new Quiz(playhead, steering, progress);
    this.#history = new HoldHistory(playhead, steering, progress);
  }

  /** The one that plays, which jumps and menus change. */
  get sequence(): Sequence {
    return this.#playhead.sequence;
  }

  get state(): TransportState {
    return this.#transport.state;
  }

  get values(): Performance['values'] {
    return this.#playhead.performance.values;
  }

  get flow(): FlowState {
    return {
      hold: this.#steering.hold,
      standby: this.#standby.cue?.key,
      stepped: this.state.status === 'playing' ? undefined : this.#transport.scheduler.stepped,
      canRewind: this.#history.canRewind,
    };
  }

  get place(): ShowPlace {
    const { bookmark, piece } = this.#playhead;
    const { scheduler } = this.#transport;
    return {
      state: this.state,
      bookmark,
      hasFired: cuesAt(piece, bookmark.time).some(({ key }) => scheduler.hasFired(key)),
      halt: this.#steering.halt,
      menus: this.progress.menus,
      retries: this.#quiz.retries,
      chosenStandby: this.#standby.chosen,
      values: this.values,
    };
  }

  /** Carries on from another conductor's place. The ranges there begin again. */
  takeOver(place: ShowPlace): void {
    const sequence = this.#playhead.index.sequence(place.bookmark.sequence);
    if (!sequence) return;
    this.#transport.atOnce(() => {
      this.#load(sequence.id);
      this.#standby.chosen = place.chosenStandby;
      this.#playhead.performance.restoreValues(place.values);
      if (isIdle(place.state)) return;
      this.#hasSetOff = true;
      this.progress.setMenus(place.menus);
      this.#quiz.takeOver(place.retries, () => this.#returnTo(sequence, place));
    });
  }

  /** Leaves nothing to happen by the clock. Returns whether anything would have. */
  standStill(): boolean {
    if (this.state.status !== 'playing') return this.#steering.cancelDeadline();
    this.perform({ type: 'pause' });
    this.#steering.cancelDeadline();
    return true;
  }

  /** Refuses what cannot be done now, and requests that are not about the show. */
  perform(request: PlaybackRequest): void {
    this.#transport.atOnce(() => {
      this.#carryOut(request);
      if (this.state.status === 'waiting') this.#steering.goOn();
      this.#playhead.notePosition();
    });
  }

  /** Plays only a stretch. Its length counts the time played, wherever jumps lead. */
  playStretch(stretch: PlayOptions): void {
    this.#transport.atOnce(() => {
      this.#leave();
      this.#setOff();
      this.#transport.play(stretch);
      this.#playhead.notePosition();
    });
  }

  /** Brings the progress up to the playhead. Call it before saving that. */
  notePosition(): void {
    this.#transport.atOnce(() => this.#playhead.notePosition());
  }

  /** Plays up to now, then calls `change`, which says whether it has opened another project. */
  edit(change: () => boolean): void {
    this.#transport.atOnce(() => {
      let isNewProject = false;
      if (this.#playhead.edit(() => (isNewProject = change()))) return this.#steering.refresh();
      this.#stop();
      this.#playhead.load(this.#playhead.index.project.sequences[0]!);
      if (!isNewProject) return;
      this.#history.clear();
      this.progress.reset();
      this.#transport.afterwards(() => this.#playhead.performance.forgetValues());
    });
  }

  /** Call it when `arrange` would give another answer. */
  rearrange(): void {
    this.#transport.atOnce(() => this.#playhead.rearrange());
  }

  get #transport(): Performance['transport'] {
    return this.#playhead.transport;
  }

  #carryOut(request: PlaybackRequest): void {
    switch (request.type) {
      case 'play':
        return this.#play();
      case 'pause':
        this.#playhead.notePosition();
        return this.#transport.pause();
      case 'playPause':
        return this.#carryOut({ type: this.state.status === 'playing' ? 'pause' : 'play' });
      case 'playFromStart':
        this.#stop();
        return this.#play(0);
      case 'stop':
        this.#playhead.notePosition();
        return this.#stop();
      case 'seek':
      case 'scrub':
        this.#leave();
        if (request.type === 'seek') this.#options.outputs?.insist();
        return this.#transport.seek(request.time, { scrub: request.type === 'scrub' });
      case 'setRate':
        return this.#transport.setRate(request.rate);
      case 'load':
        return void this.#load(request.sequence);
      case 'nextSequence':
        return this.#loadNeighbour(1);
      case 'previousSequence':
        return this.#loadNeighbour(-1);
      case 'go':
        return this.#go();
      case 'back':
        return this.#standby.stepBack();
      case 'setStandby':
        return this.#standby.choose(request.cue);
      case 'rewindToHold':
        return this.#rewind();
      case 'signal':
        return this.#steering.signal(request.signal);
      case 'choose':
        return this.#choose(request.choice);
      case 'evaluate':
        return this.#quiz.evaluate();
      case 'resetQuestion':
        return this.#quiz.reset();
      case 'proceed':
        return this.#proceed();
      case 'resume':
        return this.#resume();
      case 'resetProgress':
        this.#history.clear();
        return this.progress.reset();
      default:
        throw new Refusal('Only the editor can do that.');
    }
  }

  #returnTo(sequence: Sequence, { state, bookmark, hasFired, halt }: ShowPlace): void {
    if (halt && this.#steering.returnTo(halt)) {
      if (halt.held.deadline === undefined) this.#steering.cancelDeadline();
      return;
    }
    this.#playhead.returnTo(sequence, bookmark);
    if (!hasFired) this.#transport.seek(bookmark.time);
    this.#transport.release(state.status === 'playing');
  }

  #reach(sequence: SequenceId, cue: Cue): void {
    if (sequence === this.sequence.id) this.#standby.followPlayhead();
    const isMarked = this.#playhead.ask((hooks) => hooks.mayMarkCue?.(sequence, cue));
    if (isMarked) this.progress.markCue(sequence, cue.id);
    if (cue.actions?.length) this.#steering.take(sequence, [cue]);
  }

  #arrive(halt: Halt): void {
    const { held } = halt;
    if (held.action.type === 'menu') this.#menus.arrive(held);
    if (held.action.type === 'question') this.#quiz.arrive(held);
    this.#playhead.followMenus();
    this.#history.add(halt);
  }

  #play(from: Micros = this.#playhead.startOf(this.sequence)): void {
    const { held } = this.#steering;
    if (held) {
      this.#steering.playAfterHold();
      if (held.action.type === 'pause') this.#steering.release('go');
      return;
    }
    const resumes = isIdle(this.state) && from > 0;
    if (isIdle(this.state)) this.#options.outputs?.insist();
    if (resumes && this.progress.resumesIn === this.sequence.id) this.#hasSetOff = true;
    this.#setOff();
    this.#transport.play(resumes ? { from } : {});
  }

  #setOff(): void {
    if (!this.#hasSetOff && this.progress.menus.length > 0) this.progress.setMenus([]);
    this.#playhead.followMenus();
    this.#hasSetOff = true;
  }

  #leave(): void {
    this.#steering.drop();
    this.#quiz.forgetRetries();
    this.#standby.followPlayhead();
  }

  #stop(): void {
    this.#leave();
    this.#hasSetOff = false;
    this.#transport.stop();
  }

  /** Returns false if a listener cancels it. */
  #load(id: SequenceId): boolean {
    const sequence = this.#playhead.index.sequence(id);
    if (!sequence) throw new Refusal(`There is no sequence “${id}” to play.`);
    if (id === this.sequence.id) return true;
    if (!this.#playhead.mayEnter(id)) return false;
    this.#carryOut({ type: 'stop' });
    this.#playhead.load(sequence);
    return true;
  }

  #loadNeighbour(by: 1 | -1): void {
    const { sequences } = this.#playhead.index.project;
    const neighbour = sequences[sequences.findIndex(({ id }) => id === this.sequence.id) + by];
    if (!neighbour) throw new Refusal(`This is the ${by > 0 ? 'last' : 'first'} sequence.`);
    this.#load(neighbour.id);
  }

  #go(): void {
    if (this.#steering.held) {
      this.#quiz.branch();
      return this.#steering.release('go');
    }
    const { cue } = this.#standby;
    if (cue) {
      this.#leave();
      this.#setOff();
      if (this.state.status === 'playing') return this.#playhead.jump(this.sequence, cue.time);
      this.#playhead.step(cue);
      this.progress.setPosition(this.sequence.id, cue.time);
    }
    if (!this.#standby.cue) this.#playhead.announce({ type: 'listEnd' });
  }

  #rewind(): void {
    if (!this.#history.canRewind) throw new Refusal('There is no earlier hold to rewind to.');
    this.#standby.followPlayhead();
    this.#hasSetOff = true;
    this.#quiz.forgetRetries();
    this.#history.rewind();
  }

  #choose(choice: number): void {
    const { halt } = this.#steering;
    if (halt?.held.action.type === 'question') return this.#quiz.select(choice);
    if (halt?.held.action.type !== 'menu') throw new Refusal('No menu or question is waiting.');
    this.#quiz.forgetRetries();
    this.#menus.choose(halt, choice);
  }

  #proceed(): void {
    const { hold } = this.#steering;
    if (hold?.type === 'menu') {
      if (!hold.isComplete) throw new Refusal('Some destinations are not complete yet.');
    } else if (hold?.type !== 'question') {
      throw new Refusal('No menu or question is waiting.');
    } else if (!hold.result) {
      throw new Refusal('The question has not been evaluated yet.');
    }
    this.#quiz.branch();
    this.#steering.release('proceed');
  }

  #resume(): void {
    const id = this.progress.resumesIn;
    if (id === undefined) throw new Refusal('There is nowhere to resume from.');
    const from = this.progress.positionIn(id) ?? 0;
    if (!this.#load(id)) return;
    this.#stop();
    this.#hasSetOff = true;
    this.#play(from);
  }
}
