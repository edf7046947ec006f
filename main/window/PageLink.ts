import type { BrowserWindow, MessagePortMain } from 'electron';
import {
  EVENT_CHANNEL,
  PLAYBACK_PORT_CHANNEL,
  REQUEST_CHANNEL,
  type MainEvent,
} from '../../shared/ipc/bridge';
import type { Reply } from '../../shared/ipc/requests';
import { figure, LIMITS } from '../../shared/model/limits';
import { RateLimit } from '../../shared/timeline/RateLimit';
import { MILLISECOND } from '../../shared/timeline/time';

/** A page that keeps dying is loaded no more often than this. */
const RELOAD_INTERVAL_MS = 10_000;

const STRANGER: Reply<never> = { ok: false, message: 'Only the editor may make requests.' };

const TOO_MANY: Reply<never> = {
  ok: false,
  message: `A window may make ${figure(LIMITS.perSecond.requests)} requests a second.`,
};

/** Main's line to the page in a window. It reloads a page that has died. */
export class PageLink {
  readonly #window: BrowserWindow;
  #isConnected = false;
  #reloadedAt = -Infinity;

  constructor(window: BrowserWindow, onReload: () => void) {
    this.#window = window;
    window.webContents.on('did-navigate', () => (this.#isConnected = false));
    window.webContents.on('render-process-gone', () => this.#replaceLostPage(onReload));
    window.on('closed', () => (this.#isConnected = false));
  }

  get isConnected(): boolean {
    return this.#isConnected && !this.#window.isDestroyed();
  }

  /** Answers this window's page, and nobody else. With no reply, the request is refused. */
  serve(
    answer: (name: unknown, input: unknown) => Reply<unknown> | Promise<Reply<unknown>> | undefined,
  ): void {
    const { webContents } = this.#window;
    const rate = new RateLimit(LIMITS.perSecond.requests);
    webContents.ipc.handle(REQUEST_CHANNEL, ({ senderFrame }, name: unknown, input: unknown) => {
      if (!rate.admits(performance.now() * MILLISECOND)) return TOO_MANY;
      const isOurs = !this.#window.isDestroyed() && senderFrame === webContents.mainFrame;
      return (isOurs && answer(name, input)) || STRANGER;
    });
  }

  /** The page is listening, and is sent `greeting`. */
  connect(greeting: readonly MainEvent[]): void {
    this.#isConnected = true;
    for (const event of greeting) this.send(event);
  }

  send(event: MainEvent): void {
    if (this.isConnected) this.#window.webContents.send(EVENT_CHANNEL, event);
  }

  sendPlaybackPort(port: MessagePortMain): void {
    if (this.isConnected) this.#window.webContents.postMessage(PLAYBACK_PORT_CHANNEL, null, [port]);
    else port.close();
  }

  /** The document and playback live elsewhere, so a fresh page carries on where this one died. */
  #replaceLostPage(onReload: () => void): void {
    this.#isConnected = false;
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
