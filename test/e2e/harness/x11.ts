import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';

export type WindowId = string;

/** Under Wayland `DISPLAY` is set too, but Electron's windows are out of its reach. */
export function hasX11(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'linux' && Boolean(DISPLAY) && !WAYLAND_DISPLAY;
}

/** The visible windows of a process: all of them, or those with exactly this title. */
export async function findWindows(pid: number, title?: string): Promise<WindowId[]> {
  const name = title === undefined ? [] : ['--name', `^${escapePattern(title)}$`];
  try {
    const found = await xdotool('search', '--all', '--onlyvisible', '--pid', `${pid}`, ...name);
    return found.split('\n');
  } catch (error) {
    // A window that closes in the middle of the search aborts it.
    if (String(error).includes('BadWindow')) return findWindows(pid, title);
    // A search that finds nothing fails in silence.
    if ((error as { stderr?: string }).stderr === '') return [];
    throw error;
  }
}

export function titleOf(window: WindowId): Promise<string> {
  return xdotool('getwindowname', window).catch(() => '');
}

export function focusedWindow(): Promise<WindowId | undefined> {
  return xdotool('getwindowfocus').catch(() => undefined);
}

export async function focus(window: WindowId): Promise<void> {
  await xdotool('windowfocus', window);
}

/** Presses keys as the keyboard would, in whichever window has the focus: `ctrl+a`, `Return`. */
export async function pressKeys(...keys: string[]): Promise<void> {
  await xdotool('key', ...keys);
}

/** Returns a way to press a key in what has the focus now. Once that loses it, nothing gets the key. */
export async function aimAtFocus(): Promise<(key: string) => Promise<unknown>> {
  const window = await xdotool('getwindowfocus', '-f').catch(() => undefined);
  // If the press closes the window, the release goes astray, and X would repeat the key for ever.
  return async (key) =>
    window && xdotool('key', '--window', window, key).finally(() => xdotool('keyup', key));
}

export function writeClipboard(text: string): void {
  // It stays in the background to serve the text, and would hold any pipe open.
  execFileSync('xclip', ['-selection', 'clipboard'], {
    input: text,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}

export function readClipboard(): Promise<string> {
  return outputOf('xclip', ['-selection', 'clipboard', '-out']);
}

function xdotool(...args: string[]): Promise<string> {
  return outputOf('xdotool', args);
}

async function outputOf(command: string, args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { timeout: 10_000 });
  return stdout.trim();
}

function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
