import { dequal } from 'dequal';
import type { Values } from '../../shared/curves/curveValue';
import type { FlowState } from '../../shared/flow/flowState';
import { PLAYBACK_PORT_CHANNEL } from '../../shared/ipc/bridge';
import type { OutputsState, Traffic } from '../../shared/ipc/outputs';
import type {
  Fired,
  PlaybackReport,
  PlaybackRequest,
  PlaybackState,
} from '../../shared/ipc/playbackPort';
import type { SequenceId } from '../../shared/model/sequence';
import { isIdle, positionAt } from '../../shared/playback/transportState';
import type { ProgressSummary } from '../../shared/progress/progressSummary';
import { clamp, LATEST_TIME, type Micros } from '../../shared/timeline/time';
import { DrawnPlayhead } from './DrawnPlayhead.svelte';
import type { Notices } from './Notices.svelte';
import { RemoteClock } from './RemoteClock';

/** How many dispatches, and how many messages, the monitor can look back on. */
const LOG_LENGTH = 2_000;

type OnTaken = (taken: SequenceId, left: SequenceId) => void;

/** The window's line to the playback process. The playhead is drawn from its last state. */
export class PlaybackLink {
  state: PlaybackState = $state.raw({
    status: 'stopped',
    position: 0,
    clockTime: 0,
    rate: 1,
    pass: 0,
    limit: 0,
    sequence: '',
    looping: false,
  });
  // Apart from `state`, which changes with every seek and edit: views repaint and scroll by these.
  readonly isPlaying: boolean = $derived(this.state.status === 'playing');
  readonly isLooping: boolean = $derived(this.state.looping);
  /** Neither playing nor paused. */
  readonly isAtRest: boolean = $derived(isIdle(this.state));
  /** Every parameter's live value. It outlasts the sequence that set it. */
  live: Values = $state.raw(new Map());
  /** What the parameters were when playback started. */
  atStart: Values = $state.raw(new Map());
  flow: FlowState = $state.raw({
    hold: undefined,
    standby: undefined,
    stepped: undefined,
    canRewind: false,
  });
  progress: ProgressSummary | undefined = $state.raw();
  /** The latest dispatches, oldest first. */
  log: readonly Fired[] = $state.raw([]);
  /** How many there have been since the log was cleared, with those that it no longer holds. */
  firedCount = $state(0);
  /** The latest messages out and in, kept and counted as dispatches are. */
  traffic: readonly Traffic[] = $state.raw([]);
  trafficCount = $state(0);
  outputs: OutputsState = $state.raw({
    isLive: true,
    statuses: [],
    midiPorts: [],
    remote: undefined,
  });
  /** Apart from `outputs`, which changes with every message that is counted. */
  readonly isLive: boolean = $derived(this.outputs.isLive);
  readonly midiPorts: OutputsState['midiPorts'] = $derived(this.outputs.midiPorts);

  readonly #notices: Notices;
  readonly #clock = new RemoteClock((sent) => this.send({ type: 'readClock', sent }));
  readonly #playhead: DrawnPlayhead = new DrawnPlayhead(this);
  #port: MessagePort | undefined;
  #onTaken: OnTaken | undefined;
  /** The sequence that this window asked for, until playback says that it has it. */
  #awaited: SequenceId | undefined;
  /** Whether a pause interrupted playing, as against following a seek from rest. */
  #hasPlayed = false;
  /** Where the pointer is holding the playhead, ahead of playback's answer. */
  #scrubbedTo: Micros | undefined;

  constructor(notices: Notices) {
    this.#notices = notices;
  }

  /** The playhead, as of this frame. */
  get position(): Micros {
    return this.#playhead.position;
  }

  /** The same, but moving only ten times a second: for lists and figures, which cost a layout. */
  get listedPosition(): Micros {
    return this.#playhead.listedPosition;
  }

  /** How far the playback clock is ahead of the window's. */
  get clockOffset(): Micros {
    return this.#clock.offset;
  }

  /** Playing, or held by a cue. */
  get isRunning(): boolean {
    return this.isPlaying || this.state.status === 'waiting';
  }

  /** Running, paused in the middle of that, or being stepped. A playhead merely moved is no show. */
  get isUnderWay(): boolean {
    const hasBegun = this.#hasPlayed || this.flow.stepped !== undefined;
    return this.isRunning || (this.state.status === 'paused' && hasBegun);
  }

  /**
   * Takes each port that the preload script passes on: a new one follows a restart. `onTaken`
   * hears of a sequence that this window did not load: the one that playback had when this page
   * first reached it, or one that remote control, a jump or a menu chose.
   */
  listen(window: Window, onTaken: OnTaken, onRestart?: () => void): void {
    this.#onTaken = onTaken;
    window.addEventListener('message', ({ data, source, ports: [port] }) => {
      if (data !== PLAYBACK_PORT_CHANNEL || source !== window || !port) return;
      if (this.#port) onRestart?.();
      this.#port?.close();
      this.#port = port;
      // What was asked of the last process will never be answered.
      this.#awaited = undefined;
      port.onmessage = ({ data: reports }: MessageEvent<PlaybackReport[]>) => {
        for (const report of reports) this.#receive(report);
      };
      this.#clock.synchronise();
    });
  }

  send(request: PlaybackRequest): void {
    this.#port?.postMessage(request);
  }

  /** The playhead at this very moment, between frames. */
  now(): Micros {
    return this.#scrubbedTo ?? positionAt(this.state, this.#clock.now());
  }

  /** How long it is until the playback clock reads `clockTime`. */
  timeUntil(clockTime: Micros): Micros {
    return Math.max(0, clockTime - this.#clock.now());
  }

  /** Does nothing until playback has said which sequence it has. */
  load(sequence: SequenceId): void {
    if (!this.state.sequence || sequence === this.state.sequence) return;
    this.#awaited = sequence;
    this.send({ type: 'load', sequence });
    this.state = { ...this.state, sequence, status: 'stopped', position: 0, pass: 0 };
    this.#playhead.draw();
  }

  seek(time: Micros): void {
    this.send({ type: 'seek', time: playable(time) });
    this.#expect(playable(time));
  }

  /** Holds the playhead at `time` until `endScrub`. */
  scrub(time: Micros): void {
    if (playable(time) === this.#scrubbedTo) return;
    this.#scrubbedTo = playable(time);
    this.#playhead.draw();
    this.send({ type: 'scrub', time: this.#scrubbedTo });
  }

  endScrub(): void {
    if (this.#scrubbedTo !== undefined) this.#expect(this.#scrubbedTo);
    this.#scrubbedTo = undefined;
  }

  setLive(live: boolean): void {
    this.send({ type: 'setLive', live });
    this.outputs = { ...this.outputs, isLive: live };
  }

  clearLog(): void {
    this.traffic = [];
    this.trafficCount = 0;
    this.log = [];
    this.firedCount = 0;
  }

  /** A key pressed before playback has answered must find the playhead where it was just put. */
  #expect(position: Micros): void {
    if (!this.isPlaying) this.state = { ...this.state, position };
  }

  #receive(report: PlaybackReport): void {
    switch (report.type) {
      case 'state':
        return this.#follow(report.state);
      case 'fired':
        this.log = this.log.concat(report.fired).slice(-LOG_LENGTH);
        this.firedCount += report.fired.length + report.omitted;
        return;
      case 'values':
        this.live = report.live;
        if (!dequal(this.atStart, report.atStart)) this.atStart = report.atStart;
        return;
      case 'outputs': {
        const { midiPorts } = dequal(this.midiPorts, report.outputs.midiPorts)
          ? this
          : report.outputs;
        this.outputs = { ...report.outputs, midiPorts };
        return;
      }
      case 'traffic':
        this.traffic = this.traffic.concat(report.traffic).slice(-LOG_LENGTH);
        this.trafficCount += report.traffic.length + report.omitted;
        return;
      case 'flow':
        this.flow = report.flow;
        return;
      case 'progress':
        this.progress = report.progress;
        return;
      case 'clock':
        return this.#clock.receive(report.sent, report.clockTime);
      case 'gone':
        this.flow = { ...this.flow, hold: undefined, stepped: undefined, canRewind: false };
        return this.#follow({ ...this.state, status: 'stopped', position: this.now() });
      case 'problem':
        return this.#notices.show({ level: 'error', message: report.message });
    }
  }

  #follow(state: PlaybackState): void {
    const left = this.state.sequence;
    const isUnasked = this.#awaited === undefined && state.sequence !== left;
    if (state.sequence === this.#awaited) this.#awaited = undefined;
    // The two clocks part while the computer sleeps, so each start compares them afresh.
    if (state.status === 'playing' && !this.isPlaying) this.#clock.synchronise();
    // A pause that this page finds on arriving may be a show's.
    this.#hasPlayed = this.isUnderWay || left === '';
    this.state = state;
    this.#playhead.draw();
    if (isUnasked) this.#onTaken?.(state.sequence, left);
  }
}

function playable(time: Micros): Micros {
  return clamp(Math.round(time), 0, LATEST_TIME);
}
