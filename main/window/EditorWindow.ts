import { ipcMain, type BrowserWindow, type MessagePortMain } from 'electron';
import {
  EVENT_CHANNEL,
  PLAYBACK_PORT_CHANNEL,
  REQUEST_CHANNEL,
  type MainEvent,
  type Notice,
  type SessionState,
} from '../../shared/ipc/bridge';
import type { Reply } from '../../shared/ipc/requests';
import { answerRequest, type RequestHandlers } from './answerRequest';
import { createWindow } from './createWindow';
import { windowTitle } from './windowTitle';

/** A page that takes longer to answer has hung, and must not keep its window from closing. */
const ANSWER_TIMEOUT_MS = 3_000;
/** A page that dies again this soon will not be cured by loading it once more. */
const RELOAD_INTERVAL_MS = 10_000;

const STRANGER: Reply<never> = { ok: false, message: 'Only the editor may make requests.' };

/** The editor's window, and main's side of the conversation with its page. */
export class EditorWindow {
  readonly native: BrowserWindow = createWindow();
  #isConnected = false;
  /** Notices that came while no page was listening. */
  readonly #unheard: Notice[] = [];
  #onTypingFinished: (() => void) | undefined;
  #reloadedAt = -Infinity;

  constructor() {
    this.native.webContents.on('did-navigate', () => (this.#isConnected = false));
    this.native.webContents.on('render-process-gone', () => this.#replaceLostPage());
    this.native.on('closed', () => (this.#isConnected = false));
  }

  /** Answers this window's page, and nobody else. */
  serve(handlers: RequestHandlers): void {
    ipcMain.handle(REQUEST_CHANNEL, ({ senderFrame }, name: unknown, input: unknown) => {
      const isOurs =
        !this.native.isDestroyed() && senderFrame === this.native.webContents.mainFrame;
      if (!isOurs) return STRANGER;
      return answerRequest(handlers, name, input).finally(() => this.send({ type: 'answered' }));
    });
  }

  /** The page is listening: it is sent `greeting`, then the notices that it missed. */
  connect(greeting: readonly MainEvent[]): void {
    this.#isConnected = true;
    for (const event of greeting) this.send(event);
    for (const notice of this.#unheard.splice(0)) this.notify(notice);
  }

  send(event: MainEvent): void {
    if (this.#isConnected) this.native.webContents.send(EVENT_CHANNEL, event);
  }

  sendPlaybackPort(port: MessagePortMain): void {
    if (this.#isConnected) this.native.webContents.postMessage(PLAYBACK_PORT_CHANNEL, null, [port]);
    else port.close();
  }

  notify(notice: Notice): void {
    if (this.#isConnected) this.send({ type: 'notice', notice });
    else this.#unheard.push(notice);
  }

  /** Resolves once what is half-typed in a field is in the document, or the page has hung. */
  finishTyping(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.#isConnected) return resolve();
      this.#onTypingFinished = resolve;
      this.send({ type: 'finishTyping' });
      setTimeout(resolve, ANSWER_TIMEOUT_MS);
    });
  }

  typingFinished(): void {
    this.#onTypingFinished?.();
  }

  showSession(state: SessionState): void {
    if (this.native.isDestroyed()) return;
    this.send({ type: 'session', state });
    this.native.setTitle(windowTitle(state));
    this.native.setDocumentEdited(state.edited);
  }

  /** Closing and quitting both wait for `prepare`, and go ahead only if it resolves to true. */
  guardClosing(prepare: () => Promise<boolean>): void {
    let isPreparing = false;
    this.native.on('close', (event) => {
      event.preventDefault();
      if (isPreparing) return;
      isPreparing = true;
      void prepare().then((mayClose) => {
        isPreparing = false;
        if (mayClose) this.native.destroy();
      });
    });
  }

  /** The document and playback live elsewhere, so a fresh page carries on where this one died. */
  #replaceLostPage(): void {
    this.#isConnected = false;
    if (Date.now() - this.#reloadedAt < RELOAD_INTERVAL_MS) return;
    this.#reloadedAt = Date.now();
    const message = 'The window failed and was reloaded. The project and playback are untouched.';
    this.notify({ level: 'warning', message });
    // Chromium is still clearing away the dead page, and a reload in the midst of that can crash.
    setImmediate(() => this.native.isDestroyed() || this.native.webContents.reload());
  }
}
