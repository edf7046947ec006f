import { spawn, type ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { ensureCommands } from '../../../build/setup/systemPackages.js';

/**
 * Starts Xvfb on a free display number and points `DISPLAY` at it. It gets a window manager, since
 * without one nothing can be focused or minimised. Resolves to a function that ends both.
 */
export async function startVirtualDisplay(): Promise<() => void> {
  ensureCommands({ Xvfb: 'xvfb', openbox: 'openbox' });

  const screen = ['-screen', '0', '1600x1000x24'];
  const server = spawn('Xvfb', [...screen, '-nolisten', 'tcp', '-displayfd', '1']);
  process.env.DISPLAY = `:${await firstLine(server)}`;

  const windowManager = spawn('openbox', ['--sm-disable', '--startup', 'echo ready']);
  const stop = (): void => {
    windowManager.kill();
    server.kill();
  };
  process.once('exit', stop);
  await firstLine(windowManager);
  return stop;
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
