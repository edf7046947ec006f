import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import { sandboxFlags } from '../../../build/electron/launchElectron.js';
import { GTK_ENVIRONMENT } from './Editor';

const PATIENCE = { timeout: 30_000 };
const DEBUGGER = /DevTools listening on (ws:\/\/127\.0\.0\.1:\S+)/;

/**
 * A packaged app that is running. Its fuses keep Playwright out of the main process, so only its
 * window is reached, through Chromium's debugging port.
 */
export class PackagedEditor {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #exited: Promise<unknown>;
  /** What the app has printed. */
  output = '';

  /** It works in `home`, and keeps the user's data there. */
  constructor(executable: string, home: string, args: string[], environment = {}) {
    const folders = {
      XDG_CONFIG_HOME: path.join(home, 'config'),
      XDG_DATA_HOME: path.join(home, 'data'),
    };
    this.#process = spawn(executable, [...args, '--remote-debugging-port=0', ...sandboxFlags], {
      cwd: home,
      env: { ...process.env, ...GTK_ENVIRONMENT, ...folders, ...environment },
    });
    // Its helpers outlive it for a moment, and still write the user's data. They share its output.
    this.#exited = once(this.#process, 'close');
    for (const stream of [this.#process.stdout, this.#process.stderr]) {
      stream.on('data', (chunk) => (this.output += chunk));
    }
  }

  get pid(): number {
    return Number(this.#process.pid);
  }

  async connect(): Promise<Page> {
    await expect.poll(() => this.output, PATIENCE).toMatch(DEBUGGER);
    const [, address = ''] = DEBUGGER.exec(this.output) ?? [];
    // Electron refuses the download settings that are among Playwright's defaults.
    const browser = await chromium.connectOverCDP(address, { noDefaults: true });
    const pages = (): Page[] => browser.contexts().flatMap((context) => context.pages());
    await expect.poll(() => pages().length, PATIENCE).toBe(1);
    return pages()[0]!;
  }

  async kill(): Promise<void> {
    this.#process.kill('SIGKILL');
    await this.#exited;
  }
}
