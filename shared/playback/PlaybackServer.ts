import { dequal } from 'dequal';
import { answerInFull } from '../flow/answerInFull';
import { decodeDocumentMessage } from '../ipc/bridge';
import { NO_NETWORK_ACCESS, type NetworkAccess } from '../ipc/network';
import { playbackRequestSchema, type Fired } from '../ipc/playbackPort';
import { figure, LIMITS } from '../model/limits';
import { parsed } from '../model/problems';
import { messageOf, Refusal } from '../model/Refusal';
import type { OutputHost } from '../outputs/OutputHost';
import { Outputs } from '../outputs/Outputs';
import { RemoteControl, type ListenUdp } from '../outputs/remote/RemoteControl';
import { ProgressRelay, type RelayHost, type SavedProgress } from '../progress/ProgressRelay';
import { RateLimit } from '../timeline/RateLimit';
import { MILLISECOND, toSeconds, type Micros } from '../timeline/time';
import { replayStart, resumptionText, type Checkpoint } from './checkpoint';
import type { Clock } from './Clock';
import { ProjectPlayer } from './ProjectPlayer';
import { Reporter, type Send } from './Reporter';
import { ShowClock } from './ShowClock';

/** While anything is to happen by the clock, a checkpoint is never older than this. */
const CHECKPOINT_INTERVAL: Micros = 500 * MILLISECOND;
/** These are obeyed however many requests a window makes. */
const URGENT_REQUESTS: readonly string[] = ['pause', 'stop', 'panic', 'setLive'];

export interface PlaybackHost extends OutputHost, Pick<RelayHost, 'keepProgress'> {
  readonly clock: Clock;
  readonly listenUdp: ListenUdp;
  /** The notice that a window needs to get sound out of the speakers. */
  readonly soundLead?: Micros;
  /** Answer by passing a snapshot to `receive`. */
  requestSnapshot(): void;
  /** Without it there are no checkpoints, and gaps in the clock go unnoticed. */
  keepCheckpoint?(checkpoint: Checkpoint): void;
}

/** A window's end of the conversation. */
export interface PlaybackConnection {
  request(message: unknown): void;
  close(): void;
}

/** Lets any number of windows, and remote control, work one player, and tells them all what it does. */
export class PlaybackServer {
  readonly #host: PlaybackHost;
  readonly #clock: ShowClock;
  readonly #player: ProjectPlayer;
  readonly #outputs: Outputs;
  readonly #relay: ProgressRelay;
  readonly #reporter: Reporter;
  #remoteSettings = NO_NETWORK_ACCESS.remote;
  #remote: RemoteControl | undefined;
  #opened = NaN;
  #isReplaying = false;
  #cancelCheckpoint: (() => void) | undefined;

  constructor(host: PlaybackHost) {
    this.#host = host;
    this.#reporter = new Reporter(host, {
      player: () => this.#player,
      outputs: () => ({ ...this.#outputs.state, remote: this.#remote?.status }),
      onNewState: () => this.keepCheckpoint(),
    });
    this.#clock = new ShowClock(host.clock, (gap) =>
      this.#standStill(`The computer slept or stood still for ${Math.round(toSeconds(gap))} s`),
    );
    this.#outputs = new Outputs(host, {
      onSent: (output, describe) => {
        if (describe) this.#reporter.log.addTraffic(output, describe);
        this.#reporter.reportSoon('log');
      },
      onStatus: () => this.#reporter.reportSoon(),
      onProblem: (message) => this.#reportProblem(message),
    });
    this.#player = new ProjectPlayer(
      this.#clock,
      this.#outputs,
      {
        onDispatch: (dispatch) => {
          this.#noteFired(dispatch);
          this.#reporter.reportSoon('log');
        },
        onValues: () => this.#reporter.noteValues(),
        onFlow: (event) => {
          if (event.type !== 'answer' && event.type !== 'listEnd') this.#noteFired(event);
          this.#reporter.noteNewState();
          this.#reporter.reportSoon('prompt');
        },
        onState: () => {
          this.#reporter.noteNewState();
          this.#reporter.reportSoon();
        },
        onError: (error) => this.#reportProblem(messageOf(error)),
        onUpdateMissed: () => host.requestSnapshot(),
      },
      host.soundLead,
    );
    this.#relay = new ProgressRelay(this.#player, host);
    this.#player.progress.onChange(() => this.#reporter.reportSoon('log'));
  }

  connect(send: Send): PlaybackConnection {
    const rate = new RateLimit(LIMITS.perSecond.requests);
    return {
      request: (message) => this.#answer(message, send, rate),
      close: this.#reporter.add(send),
    };
  }

  /** Takes an encoded message from the document. A run of edits makes one report. */
  receive(json: string): void {
    const opened = this.#opened;
    this.#act(() => {
      const message = decodeDocumentMessage(json);
      if ('project' in message) {
        this.#relay.beforeSnapshot(message.opened);
        this.#opened = message.opened;
      }
      this.#player.receive(message);
    });
    if (this.#opened === opened) this.#reporter.reportSoon('prompt');
    else this.#reporter.reportNow();
  }

  restoreProgress(saved: SavedProgress): void {
    this.#actAndReport(() => this.#relay.restore(saved));
  }

  /**
   * Carries on from a process that died, and says how. The time since is played through in silence,
   * so that loops, jumps and holds have their say and no cue goes out twice.
   */
  resume(checkpoint: Checkpoint): string {
    const isSameProject = checkpoint.opened === this.#opened;
    this.#actAndReport(() => {
      this.#outputs.setLive(checkpoint.isLive);
      this.#player.releaseNotes();
      this.#outputs.setLive(false);
      this.#isReplaying = true;
      try {
        this.#clock.replay(replayStart(checkpoint), () =>
          this.#player.takeOver(checkpoint, isSameProject),
        );
      } finally {
        this.#isReplaying = false;
        this.#outputs.setLive(checkpoint.isLive);
      }
    });
    const now = this.#checkpoint;
    return resumptionText(isSameProject ? checkpoint : now, now, this.#player.sequences);
  }

  /** The computer is about to sleep. */
  suspend(): void {
    this.#clock.settle();
    this.#standStill('The computer went to sleep');
  }

  /** Passes the progress to `keepProgress` now. */
  sendProgress(): void {
    this.#relay.send();
  }

  /** Opening a project withdraws the allowed hosts, until this is called again. */
  setAccess({ allowedHosts, remote }: NetworkAccess): void {
    this.#outputs.allow(allowedHosts);
    if (!dequal(remote, this.#remoteSettings)) {
      this.#remoteSettings = remote;
      this.#remote?.close();
      this.#remote = remote.enabled ? this.#listen() : undefined;
    }
    this.#reporter.reportSoon();
  }

  /**
   * Stops for good. It has ended every open range and told the windows by the time it returns, and
   * resolves once the last packet has left.
   */
  stop(): Promise<void> {
    this.#remote?.close();
    this.#remote = undefined;
    this.#actAndReport(() => this.#player.perform({ type: 'stop' }));
    this.#relay.send();
    return this.#outputs.close();
  }

  get #checkpoint(): Checkpoint {
    return { ...this.#player.place, opened: this.#opened, takenAt: this.#clock.now() };
  }

  /** Passes a checkpoint to the host now, and again while the show goes on by the clock. */
  keepCheckpoint(): void {
    if (!this.#host.keepCheckpoint) return;
    const checkpoint = this.#checkpoint;
    this.#host.keepCheckpoint(checkpoint);
    this.#cancelCheckpoint?.();
    const { state, halt } = checkpoint;
    this.#clock.watchesForGaps = state.status === 'playing' || halt?.held.deadline !== undefined;
    this.#cancelCheckpoint = this.#clock.watchesForGaps
      ? this.#host.setTimer(CHECKPOINT_INTERVAL, () => this.keepCheckpoint())
      : undefined;
  }

  #standStill(cause: string): void {
    if (!this.#player.standStill()) return;
    this.#reporter.log.addProblem(`${cause}, so the show is paused. No cue was skipped.`);
    this.#reporter.noteNewState();
    this.#reporter.reportNow();
  }

  #listen(): RemoteControl {
    return new RemoteControl(this.#host.listenUdp, this.#remoteSettings, {
      sequences: () => this.#player.sequences,
      now: () => this.#host.clock.now(),
      perform: (request) => {
        this.#clock.settle();
        answerInFull(this.#player, request);
        this.#reporter.noteNewState();
      },
      onMessage: (text, wasDropped) => {
        this.#reporter.log.addTraffic(undefined, () => text);
        // The windows' sound starts and stops by the state, so they must hear of it at once.
        if (wasDropped) this.#reporter.reportSoon();
        else this.#reporter.reportNow();
      },
      onProblem: (message) => this.#reportProblem(message),
    });
  }

  #answer(message: unknown, reply: Send, rate: RateLimit): void {
    try {
      const request = parsed(playbackRequestSchema, message, 'playback request');
      if (!rate.admits(this.#host.clock.now()) && !URGENT_REQUESTS.includes(request.type)) {
        throw new Refusal(`Playback takes ${figure(LIMITS.perSecond.requests)} requests a second.`);
      }
      if (request.type === 'readClock') {
        reply({ type: 'clock', sent: request.sent, clockTime: this.#host.clock.now() });
      } else {
        this.#actAndReport(() => this.#player.perform(request));
      }
    } catch (error) {
      reply({ type: 'problem', message: messageOf(error) });
    }
  }

  #actAndReport(act: () => void): void {
    this.#act(act);
    this.#reporter.reportNow();
  }

  #act(act: () => void): void {
    this.#clock.settle();
    try {
      act();
    } catch (error) {
      this.#reporter.log.addProblem(messageOf(error));
    }
    this.#reporter.noteNewState();
  }

  #noteFired(dispatch: Fired['dispatch']): void {
    if (this.#isReplaying) return;
    const late = Math.max(0, Math.round(this.#host.clock.now() - dispatch.due));
    this.#reporter.log.addFired({ dispatch, late });
  }

  #reportProblem(message: string): void {
    this.#reporter.log.addProblem(message);
    this.#reporter.reportSoon();
  }
}
