import { dequal } from 'dequal';
import { decodeDocumentMessage } from '../ipc/bridge';
import { playbackRequestSchema, type PlaybackReport } from '../ipc/playbackPort';
import { parsed } from '../model/problems';
import { messageOf } from '../model/Refusal';
import { MILLISECOND, type Micros } from '../timeline/time';
import type { Clock } from './Clock';
import { ProjectPlayer } from './ProjectPlayer';
import { ReportBatch } from './ReportBatch';

/** While playback runs by itself, windows hear from it no more often than this. */
const REPORT_INTERVAL: Micros = 33 * MILLISECOND;

export interface PlaybackHost {
  readonly clock: Clock;
  /**
   * Calls back after about `delay`, and returns a function that cancels the call. Reports wait on
   * this, as a precise clock would hold up cues while it waited for them.
   */
  setTimer(delay: Micros, callback: () => void): () => void;
  /** Answer by passing a snapshot to `receive`. */
  requestSnapshot(): void;
}

/** A window's end of the conversation. */
export interface PlaybackConnection {
  request(message: unknown): void;
  close(): void;
}

type Send = (report: PlaybackReport) => void;

/** Lets any number of windows work one player, and tells them all what it does. */
export class PlaybackServer {
  readonly #host: PlaybackHost;
  readonly #player: ProjectPlayer;
  readonly #windows = new Set<Send>();
  readonly #batch = new ReportBatch();
  #hasNewState = false;
  #reportedValues: ProjectPlayer['values'];
  #reportedAt: Micros = -Infinity;
  #cancelTimer: (() => void) | undefined;

  constructor(host: PlaybackHost) {
    this.#host = host;
    this.#player = new ProjectPlayer(host.clock, {
      onDispatch: (dispatch) => {
        const late = Math.max(0, Math.round(host.clock.now() - dispatch.due));
        this.#batch.addFired({ dispatch, late });
        this.#reportSoon();
      },
      onValues: () => this.#reportSoon(),
      onState: () => {
        this.#hasNewState = true;
        this.#reportSoon();
      },
      onError: (error) => {
        this.#batch.addProblem(messageOf(error));
        this.#reportSoon();
      },
      onUpdateMissed: () => host.requestSnapshot(),
    });
    this.#reportedValues = this.#player.values;
  }

  connect(send: Send): PlaybackConnection {
    this.#windows.add(send);
    send({ type: 'state', state: this.#player.state });
    send({ type: 'values', ...this.#player.values });
    return {
      request: (message) => this.#answer(message, send),
      close: () => void this.#windows.delete(send),
    };
  }

  /** Takes an encoded message from the document. */
  receive(json: string): void {
    this.#actAndReport(() => this.#player.receive(decodeDocumentMessage(json)));
  }

  /** Ends every open range, and has told the windows by the time it returns. */
  stop(): void {
    this.#actAndReport(() => this.#player.perform({ type: 'stop' }));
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

  #takeNewValues(): PlaybackReport[] {
    const values = this.#player.values;
    if (dequal(values, this.#reportedValues)) return [];
    this.#reportedValues = values;
    return [{ type: 'values', ...values }];
  }

  #reportSoon(): void {
    if (this.#cancelTimer) return;
    const delay = Math.max(0, this.#reportedAt + REPORT_INTERVAL - this.#host.clock.now());
    this.#cancelTimer = this.#host.setTimer(delay, () => this.#report());
  }

  #report(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#reportedAt = this.#host.clock.now();
    const reports = [...this.#batch.take(), ...this.#takeNewValues()];
    if (this.#hasNewState) reports.push({ type: 'state', state: this.#player.state });
    this.#hasNewState = false;
    for (const send of this.#windows) for (const report of reports) send(report);
  }
}
