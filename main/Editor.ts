import path from 'node:path';
import {
  app,
  clipboard,
  MessageChannelMain,
  nativeTheme,
  powerMonitor,
  utilityProcess,
  type MessagePortMain,
} from 'electron';
import { splitUpdate } from '../shared/document/splitUpdate';
import { encodeDocumentMessage, type Notice, type SessionState } from '../shared/ipc/bridge';
import { AssetEdits } from './assets/AssetEdits';
import { AssetFiles } from './assets/AssetFiles';
import { serveAssets } from './assets/assetProtocol';
import { nativeAssetDialogs } from './assets/nativeAssetDialogs';
import { collectAfterOpening } from './collectAfterOpening';
import { explain } from './explain';
import { describeRecent } from './files/describeRecent';
import { Examples, installedExamples } from './files/Examples';
import { nativeFileDialogs } from './files/nativeFileDialogs';
import { ProjectFiles } from './files/ProjectFiles';
import { RecentFiles } from './files/RecentFiles';
import { Imports } from './import/Imports';
import { startReaderProcess } from './import/readerProcess';
import { ApplicationMenu } from './menu/ApplicationMenu';
import { nativeMenuHost } from './menu/nativeMenuHost';
import { allowHosts } from './network/allowHosts';
import { NetworkSettings } from './network/NetworkSettings';
import { PlaybackProcess } from './PlaybackProcess';
import { PreferenceStore } from './preferences/PreferenceStore';
import { KeptProgress } from './progress/KeptProgress';
import { progressRequests } from './progress/progressRequests';
import { ProgressStore } from './progress/ProgressStore';
import { askAboutOffer } from './recovery/askAboutOffer';
import { Journal } from './recovery/Journal';
import { JournalFolder } from './recovery/JournalFolder';
import { announcePresence } from './recovery/presence';
import { Recovery } from './recovery/Recovery';
import { Session } from './Session';
import { stayAwake } from './stayAwake';
import type { RequestHandlers } from './window/answerRequest';
import { confirmRisk } from './window/askUser';
import { EditorWindow } from './window/EditorWindow';
import { followTheme } from './window/followTheme';
import { StageWindow } from './window/StageWindow';

/** The running editor: joins the session to its window, menu, files and playback. */
export class Editor {
  readonly #notify = (notice: Notice): void => this.#window.notify(notice);
  readonly #report = (error: unknown): void =>
    this.#notify({ level: 'error', message: explain(error) });

  readonly #preferences = new PreferenceStore(inUserData('preferences.json'));

  readonly #network = new NetworkSettings(inUserData('network.json'), (message) =>
    this.#notify({ level: 'warning', message }),
  );
  readonly #session = new Session(this.#report, this.#network);

  // The menu comes before the window, whose size allows for the menu bar that it starts with.
  readonly #menu: ApplicationMenu = new ApplicationMenu(nativeMenuHost, {
    run: (command) => this.#window.send({ type: 'menu', command }),
    openRecent: (file) => void this.#files.openRecent(file).catch(this.#report),
    clearRecent: () => void this.#recent.clear(),
    exportAs: (format) => this.#window.send({ type: 'exportAs', format }),
  });

  readonly #window = new EditorWindow(this.#preferences);

  readonly #stage: StageWindow = new StageWindow(this.#preferences, {
    greeting: () => [
      { type: 'document', json: this.#snapshot() },
      { type: 'assets', files: this.#assetFiles.files },
    ],
    playbackPort: () => this.#playbackPort(),
    onChange: (state) => this.#window.send({ type: 'stageWindow', state }),
    notify: this.#notify,
    run: (command) => {
      // Whoever is at the stage's keyboard must not GO past what they have been asked.
      if (command !== 'panic' && this.#playback.awaitsAnswer) return;
      this.#window.send({ type: 'menu', command });
    },
  });

  readonly #recent = new RecentFiles(inUserData('recent-files.json'), (files) =>
    this.#menu.showRecentFiles(files),
  );

  readonly #imports = new Imports(this.#session, startReaderProcess, (state) =>
    this.#window.send({ type: 'import', state }),
  );

  readonly #files = new ProjectFiles(
    this.#session,
    nativeFileDialogs(this.#window.native),
    this.#recent,
    this.#window,
    (file) => this.#imports.begin(file),
    new Examples(installedExamples(__dirname), inUserData('examples')),
  );

  readonly #presence = announcePresence();

  readonly #journals = new JournalFolder(inUserData('recovery'), this.#presence.owner);

  readonly #journal = new Journal(this.#session, this.#journals, this.#notify);

  readonly #recovery = new Recovery(this.#session, this.#journal, this.#journals, {
    ask: (offer) => askAboutOffer(this.#window.native, offer),
    notify: this.#notify,
  });

  readonly #assetFiles = new AssetFiles(this.#session.document, (files) => {
    this.#window.send({ type: 'assets', files });
    this.#stage.send({ type: 'assets', files });
  });

  readonly #assetEdits = new AssetEdits(
    this.#session,
    this.#files,
    nativeAssetDialogs(this.#window.native),
    this.#notify,
  );

  readonly #playback = new PlaybackProcess<MessagePortMain>({
    fork: () =>
      utilityProcess.fork(path.join(__dirname, 'playback.cjs'), [], {
        serviceName: 'Cuelane Playback',
      }),
    kill: ({ pid }) => pid && process.kill(pid, 'SIGKILL'),
    snapshot: () => this.#snapshot(),
    onProgress: (saved) => this.#progress.keep(saved),
    handOverProgress: () => this.#progress.handOver(),
    onRunning: stayAwake,
    reconnectWindows: () => {
      this.#window.sendPlaybackPort(this.#playbackPort());
      this.#stage.connectPlayback();
    },
    notify: this.#notify,
  });

  readonly #progressStore = new ProgressStore(inUserData('progress'), this.#report);

  readonly #progress: KeptProgress = new KeptProgress(
    this.#session,
    this.#progressStore,
    this.#playback,
    this.#notify,
  );

  /** Until a file is handed over, or the window has first been greeted. */
  #owesWelcome = true;

  constructor() {
    nativeTheme.themeSource = this.#preferences.values.theme;
    followTheme(this.#window.native);
    this.#session.document.subscribe((message) => {
      const json = encodeDocumentMessage(message);
      this.#journal.record(message, json);
      // Playback outranks main, and so may take its core as soon as it has something to do.
      this.#window.send({ type: 'document', json });
      this.#stage.send({ type: 'document', json });
      for (const part of splitUpdate(message)) {
        this.#playback.feed(part === message ? json : encodeDocumentMessage(part));
      }
      if ('project' in message) collectAfterOpening(json.length);
    });
    this.#session.onChange((state) => this.#followSession(state));
    this.#menu.showRecentFiles(this.#recent.files);
    this.#followSession(this.#session.state);
    powerMonitor.on('suspend', () => this.#playback.suspend());
    serveAssets((id) => this.#assetFiles.pathOf(id));
    this.#window.native.on('focus', () => void this.#assetFiles.check());
    this.#window.native.on('closed', () => this.#stage.close());
    this.#window.serve(this.#handlers());
    this.#window.guardClosing(() => this.#prepareToClose());
  }

  /** Opens a file that the system has handed over. A failure becomes a notice. */
  open(file: string): void {
    this.#owesWelcome = false;
    this.#files.open(file).catch(this.#report);
  }

  /** Offers any work that a crash left unsaved. A failure becomes a notice. */
  offerRecovery(): void {
    this.#recover().catch(this.#report);
  }

  #followSession(state: SessionState): void {
    this.#playback.setAccess(state, this.#session.document.snapshot.opened);
    this.#window.showSession(state);
    this.#menu.showHistory(state.history);
  }

  #recover(): Promise<boolean> {
    return this.#files.replaceProject((mayReplace) => this.#recovery.offer(mayReplace));
  }

  #handlers(): RequestHandlers {
    return {
      connect: () => {
        this.#window.connect([
          { type: 'workspace', preferences: this.#preferences.values.workspace },
          { type: 'document', json: this.#snapshot() },
          { type: 'session', state: this.#session.state },
          { type: 'assets', files: this.#assetFiles.files },
          { type: 'stageWindow', state: this.#stage.state },
          { type: 'import', state: this.#imports.state },
          { type: 'theme', choice: this.#preferences.values.theme },
        ]);
        if (this.#owesWelcome && !this.#session.isEdited) this.#window.send({ type: 'welcome' });
        this.#owesWelcome = false;
        this.#window.sendPlaybackPort(this.#playbackPort());
      },
      resync: () => this.#window.send({ type: 'document', json: this.#snapshot() }),
      execute: ({ command, selection }) => this.#session.document.execute(command, selection),
      travel: ({ steps }) => this.#session.travel(steps),
      setShowLock: ({ locked }) => this.#session.setShowLock(locked),
      allowHosts: ({ hosts }) => allowHosts(this.#window.native, this.#session, hosts),
      withdrawHosts: ({ hosts }) => this.#session.withdrawHosts(hosts),
      setRemote: (remote) => this.#session.setRemote(remote),
      setTheme: (choice) => {
        nativeTheme.themeSource = choice;
        this.#preferences.set('theme', choice);
        this.#window.send({ type: 'theme', choice });
      },
      newProject: () => this.#files.newProject(),
      open: (input) => this.#files.open(input.path),
      openExample: ({ example }) => this.#files.openExample(example),
      listRecent: () => Promise.all(this.#recent.files.map(describeRecent)),
      openRecent: (input) => this.#files.openRecent(input.path),
      recover: async () => {
        if (await this.#recover()) return;
        this.#notify({ level: 'info', message: 'There is no unsaved work to recover.' });
      },
      save: () => this.#files.save(),
      saveAs: () => this.#files.saveAs(),
      export: ({ sequence, format }) => this.#files.export(sequence, format),
      chooseImport: () => this.#files.chooseImport(),
      readImport: (options) => this.#imports.read(options),
      cancelImport: () => this.#imports.cancel(),
      finishImport: (input) => this.#imports.finish(input),
      nameAssets: ({ paths }) => this.#assetEdits.name(paths),
      chooseAssetFiles: () => this.#assetEdits.chooseFiles(),
      relinkAsset: ({ asset, selection }) => this.#assetEdits.relink(asset, selection),
      chooseAssetFolder: ({ selection }) => this.#assetEdits.chooseFolder(selection),
      collectAssets: ({ selection }) => this.#assetEdits.collect(selection),
      ...progressRequests(this.#progress, this.#session, this.#files, this.#window),
      showStage: (how) => this.#stage.show(how),
      closeStage: () => this.#stage.close(),
      typingFinished: () => this.#window.typingFinished(),
      dismissNotice: ({ message }) => this.#window.dismissNotice(message),
      readVersions: () => ({ app: app.getVersion(), electron: process.versions.electron }),
      readClipboard: () => clipboard.readText(),
      writeClipboard: ({ text }) => clipboard.writeText(text),
      editText: (action) => this.#window.native.webContents[action](),
      setWorkspacePreferences: (workspace) => this.#preferences.set('workspace', workspace),
      setMenuState: (state) => this.#menu.setState(state),
    };
  }

  #snapshot(): string {
    return encodeDocumentMessage(this.#session.document.snapshot);
  }

  #playbackPort(): MessagePortMain {
    const { port1, port2 } = new MessageChannelMain();
    this.#playback.connect(port1);
    return port2;
  }

  async #mayStopShow(): Promise<boolean> {
    if (!this.#session.state.showLock || !this.#playback.isRunning) return true;
    return confirmRisk(this.#window.native, 'Quit', {
      title: 'Show Running',
      message: 'The show is running under Show lock. Stop it and quit?',
    });
  }

  async #prepareToClose(): Promise<boolean> {
    if (!(await this.#mayStopShow())) return false;
    const mayClose = await this.#files.mayClose().catch(this.#report);
    if (mayClose) {
      this.#journal.close();
      this.#presence.end();
      await this.#playback.stop();
    }
    await this.#progressStore.settled();
    await this.#network.settled();
    await this.#preferences.flush();
    return mayClose === true;
  }
}

function inUserData(name: string): string {
  return path.join(app.getPath('userData'), name);
}
