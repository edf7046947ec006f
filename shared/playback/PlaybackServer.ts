import { dequal } from 'dequal';
import { answerInFull } from '../flow/answerInFull';
import type { FlowState } from '../flow/flowState';
import { decodeDocumentMessage } from '../ipc/bridge';
import { NO_NETWORK_ACCESS, type NetworkAccess } from '../ipc/network';
import type { OutputsState } from '../ipc/outputs';
import { playbackRequestSchema, type Fired, type PlaybackReport } from '../ipc/playbackPort';
import { parsed } from '../model/problems';
import { messageOf } from '../model/Refusal';
import type { OutputHost } from '../outputs/OutputHost';
import { Outputs } from '../outputs/Outputs';
import { RemoteControl, type ListenUdp } from '../outputs/remote/RemoteControl';
import { ProgressRelay, type RelayHost, type SavedProgress } from '../progress/ProgressRelay';
import type { ProgressSummary } from '../progress/progressSummary';
import { MILLISECOND, type Micros } from '../timeline/time';
import type { Clock } from './Clock';
import { ProjectPlayer } from './ProjectPlayer';
import { ReportBatch } from './ReportBatch';

/** While playback runs by itself, windows hear from it no more often than this. */
const REPORT_INTERVAL: Micros = 33 * MILLISECOND;
/** The same, for news of a hold or a jump. */
const PROMPT_INTERVAL: Micros = 5 * MILLISECOND;

export interface PlaybackHost extends OutputHost, Pick<RelayHost, 'keepProgress'> {
  readonly clock: Clock;
  readonly listenUdp: ListenUdp;
  /** The notice that a window needs to get sound out of the speakers. */
  readonly soundLead?: Micros;
  /** Answer by passing a snapshot to `receive`. */
  requestSnapshot(): void;
}

/** A window's end of the conversation. */
export interface PlaybackConnection {
  request(message: unknown): void;
  close(): void;
}

type Send = (report: PlaybackReport) => void;

/** Lets any number of windows, and remote control, work one player, and tells them all what it does. */
export class PlaybackServer {
  readonly #host: PlaybackHost;
  readonly #player: ProjectPlayer;
  readonly #outputs: Outputs;
  readonly #relay: ProgressRelay;
  readonly #windows = new Set<Send>();
  readonly #batch = new ReportBatch();
  #remoteSettings = NO_NETWORK_ACCESS.remote;
  #remote: RemoteControl | undefined;
  #hasNewState = false;
  #reportedOutputs: OutputsState;
  #reportedValues: ProjectPlayer['values'];
  #reportedFlow: FlowState;
  #reportedProgress: ProgressSummary;
  #reportedAt: Micros = -Infinity;
  #cancelTimer: (() => void) | undefined;

  constructor(host: PlaybackHost) {
    this.#host = host;
    this.#outputs = new Outputs(host, {
      onSent: (output, describe) => {
        if (describe) this.#batch.addTraffic(output, describe);
        this.#reportSoon();
      },
      onStatus: () => this.#reportSoon(),
      onProblem: (message) => this.#reportProblem(message),
    });
    this.#player = new ProjectPlayer(
      host.clock,
      this.#outputs,
      {
        onDispatch: (dispatch) => {
          this.#noteFired(dispatch);
          this.#reportSoon();
        },
        onValues: () => this.#reportSoon(),
        onFlow: (event) => {
          if (event.type !== 'answer' && event.type !== 'listEnd') this.#noteFired(event);
          this.#reportPromptly();
        },
        onState: () => {
          this.#hasNewState = true;
          this.#reportSoon();
        },
        onError: (error) => this.#reportProblem(messageOf(error)),
        onUpdateMissed: () => host.requestSnapshot(),
      },
      host.soundLead,
    );
    this.#relay = new ProgressRelay(this.#player, host);
    this.#player.progress.onChange(() => this.#reportSoon());
    this.#reportedProgress = this.#player.progress.summary();
    this.#reportedValues = this.#player.values;
    this.#reportedFlow = this.#player.flow;
    this.#reportedOutputs = this.#outputsState;
  }

  connect(send: Send): PlaybackConnection {
    this.#windows.add(send);
    send({ type: 'state', state: this.#player.state });
    send({ type: 'values', ...this.#player.values });
    send({ type: 'flow', flow: this.#player.flow });
    send({ type: 'progress', progress: this.#player.progress.summary() });
    send({ type: 'outputs', outputs: this.#outputsState });
    return {
      request: (message) => this.#answer(message, send),
      close: () => void this.#windows.delete(send),
    };
  }

  /** Takes an encoded message from the document. */
  receive(json: string): void {
    this.#actAndReport(() => {
      const message = decodeDocumentMessage(json);
      if ('project' in message) this.#relay.beforeSnapshot(message.opened);
      this.#player.receive(message);
    });
  }

  restoreProgress(saved: SavedProgress): void {
    this.#actAndReport(() => this.#relay.restore(saved));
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
    this.#reportSoon();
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

  get #outputsState(): OutputsState {
    return { ...this.#outputs.state, remote: this.#remote?.status };
  }

  #listen(): RemoteControl {
    return new RemoteControl(this.#host.listenUdp, this.#remoteSettings, {
      sequences: () => this.#player.sequences,
      perform: (request) => answerInFull(this.#player, request),
      onMessage: (text, wasDropped) => {
        this.#batch.addTraffic(undefined, () => text);
        // The windows' sound starts and stops by the state, so they must hear of it at once.
        if (wasDropped) this.#reportSoon();
        else this.#report();
      },
      onProblem: (message) => this.#reportProblem(message),
    });
  }

  #answer(message: unknown, reply: Send): void {
    try {
      const request = parsed(playbackRequestSchema, message, 'playback request');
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
    try {
      act();
    } catch (error) {
      this.#batch.addProblem(messageOf(error));
    }
    this.#hasNewState = true;
    this.#report();
  }

  #noteFired(dispatch: Fired['dispatch']): void {
    const late = Math.max(0, Math.round(this.#host.clock.now() - dispatch.due));
    this.#batch.addFired({ dispatch, late });
  }

  #takeNewValues(): PlaybackReport[] {
    const values = this.#player.values;
    if (dequal(values, this.#reportedValues)) return [];
    this.#reportedValues = values;
    return [{ type: 'values', ...values }];
  }

  #takeNewFlow(): PlaybackReport[] {
    const { flow } = this.#player;
    if (dequal(flow, this.#reportedFlow)) return [];
    this.#reportedFlow = flow;
    return [{ type: 'flow', flow }];
  }

  #takeNewProgress(): PlaybackReport[] {
    const progress = this.#player.progress.summary();
    if (dequal(progress, this.#reportedProgress)) return [];
    this.#reportedProgress = progress;
    return [{ type: 'progress', progress }];
  }

  #takeNewOutputs(): PlaybackReport[] {
    const outputs = this.#outputsState;
    if (dequal(outputs, this.#reportedOutputs)) return [];
    this.#reportedOutputs = outputs;
    return [{ type: 'outputs', outputs }];
  }

  #reportProblem(message: string): void {
    this.#batch.addProblem(message);
    this.#reportSoon();
  }

  /** The stage and the sound follow a hold or a jump, so its report does not wait its turn. */
  #reportPromptly(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#reportSoon(PROMPT_INTERVAL);
  }

  #reportSoon(interval = REPORT_INTERVAL): void {
    if (this.#cancelTimer) return;
    const delay = Math.max(0, this.#reportedAt + interval - this.#host.clock.now());
    this.#cancelTimer = this.#host.setTimer(delay, () => this.#report());
  }

  #report(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#reportedAt = this.#host.clock.now();
    const reports = [...this.#batch.take(), ...this.#takeNewValues(), ...this.#takeNewOutputs()];
    if (this.#hasNewState) reports.push({ type: 'state', state: this.#player.state });
    reports.push(...this.#takeNewFlow(), ...this.#takeNewProgress());
    this.#hasNewState = false;
    for (const send of this.#windows) for (const report of reports) send(report);
  }
}
