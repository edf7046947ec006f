import { spawn, type ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { ensureCommands } from '../../../build/setup/systemPackages.js';

/**
 * Starts Xvfb on free display numbers, and points `DISPLAY` at the first. Resolves to a function
 * that ends them.
 */
export async function startVirtualDisplays(count: number): Promise<() => void> {
  ensureCommands({ Xvfb: 'xvfb', openbox: 'openbox' });
  const children: ChildProcess[] = [];
  const stop = (): void => children.forEach((child) => child.kill());
  process.once('exit', stop);

  const displays: string[] = [];
  while (displays.length < count) displays.push(await startDisplay(children));
  process.env.DISPLAY = displays[0];
  process.env.CUELANE_TEST_DISPLAYS = displays.join(' ');
  return stop;
}

/** In one of Playwright's workers, points `DISPLAY` at the virtual display that is its own. */
export function takeWorkersDisplay(): void {
  const { CUELANE_TEST_DISPLAYS, TEST_PARALLEL_INDEX } = process.env;
  const display = CUELANE_TEST_DISPLAYS?.split(' ')[Number(TEST_PARALLEL_INDEX)];
  if (display) process.env.DISPLAY = display;
}

/** It gets a window manager, since without one nothing can be focused or minimised. */
async function startDisplay(children: ChildProcess[]): Promise<string> {
  const screen = ['-screen', '0', '1600x1000x24'];
  const server = spawn('Xvfb', [...screen, '-nolisten', 'tcp', '-displayfd', '1']);
  children.unshift(server);
  const DISPLAY = `:${await firstLine(server)}`;

  const windowManager = spawn('openbox', ['--sm-disable', '--startup', 'echo ready'], {
    env: { ...process.env, DISPLAY },
  });
  children.unshift(windowManager);
  await firstLine(windowManager);
  return DISPLAY;
}

function firstLine(child: ChildProcess & { stdout: Readable; stderr: Readable }): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    let errors = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
      if (output.includes('\n')) resolve(output.trim());
    });
    child.stderr.on('data', (chunk) => (errors += chunk));
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`${child.spawnfile} did not start.\n${errors}`)));
  });
}
