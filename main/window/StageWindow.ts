import {
  screen,
  type BrowserWindow,
  type Display,
  type Input,
  type MessagePortMain,
} from 'electron';
import type { MainEvent, Notice } from '../../shared/ipc/bridge';
import { commandForKey, NEVER_HELD_BACK } from '../../shared/ipc/commandKeys';
import type { EditorCommandId } from '../../shared/ipc/editorCommands';
import type { RequestInput } from '../../shared/ipc/requests';
import type { StageWindowState } from '../../shared/ipc/stageWindow';
import type { PreferenceStore } from '../preferences/PreferenceStore';
import { createWindow } from './createWindow';
import { PageLink } from './PageLink';
import { rememberPlace } from './rememberPlace';

const SIZE = { width: 960, height: 540 } as const;

// Full screen is the page's own kind, so that the page can toggle it without asking main.
const ENTER_FULL_SCREEN = 'document.documentElement.requestFullscreen()';
const LEAVE_FULL_SCREEN = 'document.fullscreenElement && document.exitFullscreen()';

interface StageHost {
  /** What a page is told when it connects. */
  greeting(): MainEvent[];
  playbackPort(): MessagePortMain;
  onChange(state: StageWindowState): void;
  notify(notice: Notice): void;
  run(command: EditorCommandId): void;
}

/** The stage's window, which comes and goes. Its page may connect, and ask for nothing else. */
export class StageWindow {
  readonly #preferences: PreferenceStore;
  readonly #host: StageHost;
  #open: { native: BrowserWindow; page: PageLink } | undefined;
  #fullScreenOn: number | undefined;
  /** The display that it last filled. */
  #chosen: number | undefined;
  /** Whether to fill that display as soon as there is a page, and the display is there. */
  #awaitsFullScreen = false;

  constructor(preferences: PreferenceStore, host: StageHost) {
    this.#preferences = preferences;
    this.#host = host;
    screen.on('display-added', () => this.#catchUp());
    screen.on('display-removed', (_event, { id }) => void this.#withdrawFrom(id));
  }

  get state(): StageWindowState {
    return {
      isOpen: this.#open !== undefined,
      fullScreenOn: this.#fullScreenOn,
      displays: screen.getAllDisplays().map(({ id, label, size }, place) => ({
        id,
        name: `${label || `Display ${place + 1}`} (${size.width} × ${size.height})`,
      })),
    };
  }

  async show({ fullScreen, display }: RequestInput<'showStage'>): Promise<void> {
    if (this.#open) this.#open.native.show();
    else this.#open = this.#create();
    if (fullScreen !== undefined) this.#awaitsFullScreen = fullScreen;
    if (fullScreen) this.#chosen = (displayOf(display ?? this.#chosen) ?? spareDisplay()).id;
    if (fullScreen === false) await this.#run(LEAVE_FULL_SCREEN);
    this.#catchUp();
  }

  close(): void {
    this.#open?.native.destroy();
  }

  send(event: MainEvent): void {
    this.#open?.page.send(event);
  }

  connectPlayback(): void {
    if (this.#open?.page.isConnected) this.#open.page.sendPlaybackPort(this.#host.playbackPort());
  }

  #create(): { native: BrowserWindow; page: PageLink } {
    const looks = { ...SIZE, minWidth: 320, minHeight: 180, backgroundColor: '#000000' };
    const native = createWindow('stage.html', { ...looks, title: 'Stage — Cuelane' });
    native.removeMenu();
    // Electron hands every window the application's menu each time that is rebuilt.
    native.setMenu = () => {};
    rememberPlace(native, this.#preferences, 'stageWindow');
    native.webContents.setAudioMuted(true);
    native.webContents.on('before-input-event', (_event, input) => {
      const command = commandOf(input);
      if (command && NEVER_HELD_BACK.includes(command)) this.#host.run(command);
    });

    const page = new PageLink(native, () => {
      this.#awaitsFullScreen ||= this.#fullScreenOn !== undefined;
      this.#host.notify({ level: 'warning', message: 'The stage failed and was reloaded.' });
    });
    page.serve((name) => {
      if (name !== 'connect') return undefined;
      page.connect(this.#host.greeting());
      this.connectPlayback();
      this.#catchUp();
      return { ok: true, value: undefined };
    });

    native.on('enter-html-full-screen', () => {
      this.#chosen = screen.getDisplayMatching(native.getBounds()).id;
      this.#setFullScreenOn(this.#chosen);
    });
    // A page that dies leaves full screen before its death is known, and must be put back there.
    native.on('leave-html-full-screen', () => setImmediate(() => this.#setFullScreenOn(undefined)));
    native.on('closed', () => {
      this.#open = undefined;
      this.#awaitsFullScreen = false;
      this.#setFullScreenOn(undefined);
    });
    return { native, page };
  }

  #setFullScreenOn(display: number | undefined): void {
    this.#fullScreenOn = display;
    this.#host.onChange(this.state);
  }

  #catchUp(): void {
    this.#host.onChange(this.state);
    const display = displayOf(this.#chosen);
    if (!this.#awaitsFullScreen || !display || !this.#open?.page.isConnected) return;
    this.#awaitsFullScreen = false;
    const isThere = screen.getDisplayMatching(this.#open.native.getBounds()).id === display.id;
    if (isThere) this.#open.native.show();
    const arrival = isThere ? Promise.resolve() : this.#moveTo(display);
    void arrival.then(() => this.#run(ENTER_FULL_SCREEN));
  }

  /** Left full screen, the stage would land on top of the editor. */
  async #withdrawFrom(display: number): Promise<void> {
    this.#host.onChange(this.state);
    if (display !== this.#fullScreenOn) return;
    this.#awaitsFullScreen = true;
    const message = 'The stage’s display was unplugged. The stage goes back when it returns.';
    this.#host.notify({ level: 'warning', message });
    await this.#moveTo(screen.getPrimaryDisplay());
  }

  async #moveTo({ workArea }: Display): Promise<void> {
    await this.#run(LEAVE_FULL_SCREEN);
    const width = Math.min(SIZE.width, workArea.width);
    const height = Math.min(SIZE.height, workArea.height);
    const x = workArea.x + Math.round((workArea.width - width) / 2);
    const y = workArea.y + Math.round((workArea.height - height) / 2);
    this.#open?.native.setBounds({ x, y, width, height });
    this.#open?.native.show();
  }

  async #run(script: string): Promise<void> {
    if (!this.#open?.page.isConnected) return;
    await this.#open.native.webContents.executeJavaScript(script, true).catch(console.error);
  }
}

function commandOf(input: Input): EditorCommandId | undefined {
  if (input.type !== 'keyDown' || input.isAutoRepeat) return undefined;
  const { key, code, control: ctrlKey, meta: metaKey, alt: altKey, shift: shiftKey } = input;
  const press = { key, code, ctrlKey, metaKey, altKey, shiftKey };
  return commandForKey(press, process.platform === 'darwin');
}

function displayOf(id: number | undefined): Display | undefined {
  return screen.getAllDisplays().find((display) => display.id === id);
}

/** A projector is seldom the primary display. */
function spareDisplay(): Display {
  const primary = screen.getPrimaryDisplay();
  return screen.getAllDisplays().find(({ id }) => id !== primary.id) ?? primary;
}
