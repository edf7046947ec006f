import type { BrowserWindow, MessagePortMain } from 'electron';
import type { MainEvent, Notice, Opening, SessionState } from '../../shared/ipc/bridge';
import type { PreferenceStore } from '../preferences/PreferenceStore';
import { answerRequest, type RequestHandlers } from './answerRequest';
import { createWindow } from './createWindow';
import { PageLink } from './PageLink';
import { rememberPlace } from './rememberPlace';
import { windowTitle } from './windowTitle';

/** A page that takes longer to answer has hung, and must not keep its window from closing. */
const ANSWER_TIMEOUT_MS = 3_000;

/** The editor's window, and main's side of the conversation with its page. */
export class EditorWindow {
  readonly native: BrowserWindow = createWindow('index.html', {
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
  });
  readonly #page = new PageLink(this.native, () => {
    const message = 'The window failed and was reloaded. The project and playback are untouched.';
    this.notify({ level: 'warning', message });
  });
  /** For the next page: notices that came while none was listening, and those that stay. */
  #owed: Notice[] = [];
  #opening: Opening | undefined;
  #title = '';
  #onTypingFinished: (() => void) | undefined;

  constructor(preferences: PreferenceStore) {
    rememberPlace(this.native, preferences, 'editorWindow');
  }

  serve(handlers: RequestHandlers): void {
    this.#page.serve((name, input) => answerRequest(handlers, name, input));
  }

  /** The page is listening: it is sent `greeting`, then the notices that it missed. */
  connect(greeting: readonly MainEvent[]): void {
    this.#page.connect(greeting);
    if (this.#opening) this.showOpening(this.#opening);
    for (const notice of this.#owed.splice(0)) this.notify(notice);
  }

  send(event: MainEvent): void {
    this.#page.send(event);
  }

  sendPlaybackPort(port: MessagePortMain): void {
    this.#page.sendPlaybackPort(port);
  }

  notify(notice: Notice): void {
    this.send({ type: 'notice', notice });
    if (notice.stays || !this.#page.isConnected) this.#owed.push(notice);
  }

  dismissNotice(message: string): void {
    this.#owed = this.#owed.filter((notice) => notice.message !== message);
  }

  /** Resolves once what is half-typed in a field is in the document, or the page has hung. */
  finishTyping(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.#page.isConnected) return resolve();
      this.#onTypingFinished = resolve;
      this.send({ type: 'finishTyping' });
      setTimeout(resolve, ANSWER_TIMEOUT_MS);
    });
  }

  typingFinished(): void {
    this.#onTypingFinished?.();
  }

  showOpening(opening: Opening | undefined): void {
    this.#opening = opening;
    this.send({ type: 'opening', opening });
  }

  showSession(state: SessionState): void {
    if (this.native.isDestroyed()) return;
    this.send({ type: 'session', state });
    const title = windowTitle(state);
    if (title === this.#title) return;
    this.native.setTitle((this.#title = title));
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
}
