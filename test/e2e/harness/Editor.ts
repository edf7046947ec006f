import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { ChildProcess } from 'node:child_process';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { electronEnvironment, sandboxFlags } from '../../../build/electron/launchElectron.js';
import { outputFolder } from '../../../build/paths.js';
import { clickMenuItem } from './menu';

const EXIT_TIMEOUT_MS = 5000;

/** Keeps GTK's dialogs in the app's own process, in English, and out of the user's settings. */
export const GTK_ENVIRONMENT = { GTK_USE_PORTAL: '0', GSETTINGS_BACKEND: 'memory', LANGUAGE: 'en' };

/** The built app on real Electron, with user data of its own that lasts from launch to launch. */
export class Editor {
  private readonly scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-')));
  private running?: { app: ElectronApplication; process: ChildProcess; page?: Page };

  /** Give two editors the same, and they are two instances for one user. */
  userData = path.join(this.scratch, 'user-data');
  /** An empty folder for the test's files, and the app's working directory. */
  readonly folder = path.join(this.scratch, 'files');
  /** What any window has left uncaught, over all launches. */
  readonly pageErrors: Error[] = [];
  /** What the app has printed, over all launches. */
  output = '';
  /** Otherwise a launch forgets the unsaved work of the last, and so makes no offer of it. */
  keepsJournals = false;

  constructor() {
    fs.mkdirSync(this.folder);
  }

  get journalFolder(): string {
    return path.join(this.userData, 'recovery');
  }

  get app(): ElectronApplication {
    if (!this.running) throw new Error('The editor has not been launched.');
    return this.running.app;
  }

  /** Still answers after the app has quit by itself, when Playwright no longer does. */
  get pid(): number {
    if (!this.running) throw new Error('The editor has not been launched.');
    return Number(this.running.process.pid);
  }

  /** The first window of the current launch. */
  get page(): Page {
    if (!this.running?.page) throw new Error('The editor has no window.');
    return this.running.page;
  }

  /** The absolute path of a file in `folder`, written first if `contents` are given. */
  file(name: string, contents?: string): string {
    const file = path.join(this.folder, name);
    if (contents !== undefined) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, contents);
    }
    return file;
  }

  /** As `start`, but closes the welcome view that comes up when there is no file to open. */
  async launch(...args: string[]): Promise<Page> {
    const page = await this.start(...args);
    if (args.some((arg) => !arg.startsWith('--'))) return page;
    await page.locator('main').first().waitFor();
    const welcome = page.getByRole('main', { name: 'Welcome' });
    if (await welcome.isVisible()) await page.keyboard.press('Escape');
    await welcome.waitFor({ state: 'detached' });
    return page;
  }

  /** Starts the app, ending any earlier launch, and resolves to its first window once loaded. */
  async start(...args: string[]): Promise<Page> {
    await this.exit();
    if (!this.keepsJournals) fs.rmSync(this.journalFolder, { recursive: true, force: true });
    const app = await _electron.launch({
      executablePath: process.env.CUELANE_TEST_ELECTRON,
      args: [outputFolder, ...args, `--user-data-dir=${this.userData}`, ...sandboxFlags],
      // Otherwise Playwright turns the sandbox off for every user.
      chromiumSandbox: true,
      // Otherwise Playwright feigns a light system, whatever theme the app has chosen.
      colorScheme: null,
      cwd: this.folder,
      env: { ...electronEnvironment(), ...GTK_ENVIRONMENT, XDG_DATA_HOME: this.scratch },
    });
    this.running = { app, process: app.process() };
    app.context().on('weberror', (webError) => this.pageErrors.push(webError.error()));
    for (const stream of [app.process().stdout, app.process().stderr]) {
      stream?.on('data', (chunk) => (this.output += chunk));
    }

    const page = await app.firstWindow();
    this.running.page = page;
    await page.waitForURL((url) => url.protocol !== 'about:');
    return page;
  }

  /** Chooses from the native menu: `chooseMenu('File', 'Save As')`. */
  chooseMenu(...labels: string[]): Promise<void> {
    return clickMenuItem(this.app, labels);
  }

  /** Ends the app at once, if it is running, with no prompt about unsaved changes. */
  async exit(): Promise<void> {
    if (!this.running) return;
    const { app, process } = this.running;
    this.running = undefined;
    if (process.exitCode !== null || process.signalCode !== null) return;

    const exited = once(process, 'exit');
    const lastResort = setTimeout(() => process.kill('SIGKILL'), EXIT_TIMEOUT_MS);
    // The call is cut off by its own success.
    app.evaluate(({ app }) => app.exit()).catch(() => {});
    await exited;
    clearTimeout(lastResort);
  }

  /** Ends the app as a crash would. */
  async kill(): Promise<void> {
    if (!this.running) return;
    const { process } = this.running;
    this.running = undefined;
    const exited = once(process, 'exit');
    process.kill('SIGKILL');
    await exited;
  }

  /** Ends the app and deletes its folders. */
  async dispose(): Promise<void> {
    await this.exit();
    // Unlike `rmSync`, this lists a folder again when a dying helper has written to it.
    await fs.promises.rm(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
