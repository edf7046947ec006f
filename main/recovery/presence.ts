// A running editor listens on a local socket with a random name. The system closes it however the
// editor ends and, unlike a process id, the name is never given to another.
import { randomBytes } from 'node:crypto';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { codeOf } from '../files/fileRefusal';

export interface Presence {
  readonly owner: string;
  end(): void;
}

export function announcePresence(): Presence {
  const owner = randomBytes(8).toString('hex');
  const server = net.createServer((caller) => caller.destroy());
  server.on('error', console.error).listen(addressOf(owner)).unref();
  return { owner, end: () => void server.close() };
}

/** When in doubt, it is. */
export function isPresent(owner: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = net.connect(addressOf(owner), () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', (error) => resolve(!['ENOENT', 'ECONNREFUSED'].includes(codeOf(error)!)));
  });
}

function addressOf(owner: string): string {
  const name = `cuelane-${owner}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  // Versions of Node differ in how they pad an abstract name that is short of the full length.
  if (process.platform === 'linux') return `\0${name}`.padEnd(107, '-');
  return path.join(os.tmpdir(), name);
}
