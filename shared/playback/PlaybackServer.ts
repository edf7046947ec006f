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
import { toSeconds, type Micros } from '../timeline/time';
import type { Checkpoint } from './checkpoint';
import type { Clock } from './Clock';
import { Handover, type HandoverHost } from './Handover';
import { ProjectPlayer } from './ProjectPlayer';
import { Reporter, type Send } from './Reporter';
import { ShowClock } from './ShowClock';

/** These are obeyed however many requests a window makes. */
const URGENT_REQUESTS: readonly string[] = ['pause', 'stop', 'panic', 'setLive'];

interface PlaybackHost extends OutputHost, HandoverHost, Pick<RelayHost, 'keepProgress'> {
  readonly clock: Clock;
  readonly listenUdp: ListenUdp;
  /** The notice that a window needs to get sound out of the speakers. */
  readonly soundLead?: Micros;
  /** Answer by passing a snapshot to `receive`. */
  requestSnapshot(): void;
}

/** A window's end of the conversation. */
interface PlaybackConnection {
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
  readonly #handover: Handover;
  readonly #reporter: Reporter;
  #remoteSettings = NO_NETWORK_ACCESS.remote;
  #remote: RemoteControl | undefined;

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
    this.#handover = new Handover(host, this.#clock, this.#player, this.#outputs);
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
    const { opened } = this.#handover;
    this.#act(() => {
      this.#reporter.reportAfterEdit();
      const message = decodeDocumentMessage(json);
      if ('project' in message) {
        this.#relay.beforeSnapshot(message.opened);
        this.#handover.opened = message.opened;
      }
      this.#player.receive(message);
    });
    if (this.#handover.opened !== opened) this.#reporter.reportNow();
  }

  restoreProgress(saved: SavedProgress): void {
    this.#actAndReport(() => this.#relay.restore(saved));
  }

  /** Carries on from a process that died, and says how. */
  resume(checkpoint: Checkpoint): string {
    this.#actAndReport(() => this.#handover.resume(checkpoint));
    return this.#handover.describeResumption(checkpoint);
  }

  keepCheckpoint(): void {
    this.#handover.keepCheckpoint();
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
        reply([{ type: 'clock', sent: request.sent, clockTime: this.#host.clock.now() }]);
      } else {
        this.#actAndReport(() => this.#player.perform(request));
      }
    } catch (error) {
      reply([{ type: 'problem', message: messageOf(error) }]);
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
    if (this.#handover.isReplaying) return;
    const late = Math.max(0, Math.round(this.#host.clock.now() - dispatch.due));
    this.#reporter.log.addFired({ dispatch, late });
  }

  #reportProblem(message: string): void {
    this.#reporter.log.addProblem(message);
    this.#reporter.reportSoon();
  }
}
