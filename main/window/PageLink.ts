import type { BrowserWindow, MessagePortMain } from 'electron';
import { LINE_CHANNEL, type FromMain, type MainEvent } from '../../shared/ipc/bridge';
import type { Reply } from '../../shared/ipc/requests';
import { figure, LIMITS } from '../../shared/model/limits';
import { RateLimit } from '../../shared/timeline/RateLimit';
import { MILLISECOND } from '../../shared/timeline/time';
import { Watchdog } from '../Watchdog';

/** A page that keeps dying is loaded no more often than this. */
const RELOAD_INTERVAL_MS = 10_000;
/** Must allow for taking in a large project, which holds a page up for some seconds. */
const LONGEST_SILENCE_SECONDS = 15;

const STRANGER: Reply<never> = { ok: false, message: 'Only the editor may make requests.' };

const TOO_MANY: Reply<never> = {
  ok: false,
  message: `A window may make ${figure(LIMITS.perSecond.requests)} requests a second.`,
};

/** With no reply, the request is refused. */
type Answer = (
  name: unknown,
  input: unknown,
) => Reply<unknown> | Promise<Reply<unknown>> | undefined;

/** Main's line to the page in a window. It reloads a page that has died or hangs. */
export class PageLink {
  readonly #window: BrowserWindow;
  readonly #watchdog = new Watchdog(LONGEST_SILENCE_SECONDS);
  #line: MessagePortMain | undefined;
  #isConnected = false;
  #reloadedAt = -Infinity;

  constructor(window: BrowserWindow, onReload: () => void) {
    this.#window = window;
    window.webContents.on('render-process-gone', () => this.#replaceLostPage(onReload));
    window.on('closed', () => this.#hangUp());
  }

  get isConnected(): boolean {
    return this.#isConnected && !this.#window.isDestroyed();
  }

  /** Answers this window's page, and nobody else. Each load of the page brings a new line. */
  serve(answer: Answer): void {
    const { webContents } = this.#window;
    const rate = new RateLimit(LIMITS.perSecond.requests);
    webContents.ipc.on(LINE_CHANNEL, ({ senderFrame, ports: [line] }) => {
      if (!line || this.#window.isDestroyed() || senderFrame !== webContents.mainFrame) return;
      this.#takeUp(line, (name, input) =>
        rate.admits(performance.now() * MILLISECOND) ? answer(name, input) : TOO_MANY,
      );
    });
  }

  /** The page is listening, and is sent `greeting`. */
  connect(greeting: readonly MainEvent[]): void {
    this.#isConnected = true;
    for (const event of greeting) this.send(event);
  }

  send(event: MainEvent): void {
    if (this.isConnected) this.#line?.postMessage(event);
  }

  sendPlaybackPort(port: MessagePortMain): void {
    if (this.isConnected)
      this.#line?.postMessage({ type: 'playbackPort' } satisfies FromMain, [port]);
    else port.close();
  }

  #takeUp(line: MessagePortMain, answer: Answer): void {
    this.#hangUp();
    this.#line = line;
    line.on('message', ({ data }) => {
      this.#watchdog.hear();
      if (!Array.isArray(data)) return;
      const [id, name, input] = data as unknown[];
      void Promise.resolve(answer(name, input)).then((reply = STRANGER) => {
        if (this.#line === line) line.postMessage({ type: 'reply', id, reply } satisfies FromMain);
      });
    });
    line.on('close', () => this.#line === line && this.#hangUp());
    line.start();
    const { webContents } = this.#window;
    this.#watchdog.watch({
      ask: () => line.postMessage({ type: 'ping' } satisfies FromMain),
      // With the developer tools open, it may be standing at a breakpoint.
      end: () => webContents.isDevToolsOpened() || webContents.forcefullyCrashRenderer(),
    });
  }

  #hangUp(): void {
    const line = this.#line;
    this.#line = undefined;
    this.#isConnected = false;
    this.#watchdog.rest();
    line?.close();
  }

  /** The document and playback live elsewhere, so a fresh page carries on where this one died. */
  #replaceLostPage(onReload: () => void): void {
    this.#hangUp();
    const now = performance.now();
    this.#reloadedAt = Math.max(now, this.#reloadedAt + RELOAD_INTERVAL_MS);
    onReload();
    // Chromium is still clearing away the dead page, and a reload in the midst of that can crash.
    setTimeout(
      () => this.#window.isDestroyed() || this.#window.webContents.reload(),
      this.#reloadedAt - now,
    );
  }
}
