// A running editor listens on a local socket with a random name. The system closes it however the
// editor ends and, unlike a process id, the name is never given to another.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import { codeOf } from '../files/fileRefusal';

interface Presence {
  readonly owner: string;
  end(): void;
}

export function announcePresence(): Presence {
  const owner = randomBytes(8).toString('hex');
  const server = net.createServer((caller) => caller.destroy());
  server.on('error', console.error).listen(addressOf(owner)).unref();
  const end = (): void => {
    process.off('exit', end);
    server.close();
  };
  process.on('exit', end);
  return { owner, end };
}

/** When in doubt, it is. The socket that a crash has left is deleted. */
export function isPresent(owner: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = net.connect(addressOf(owner), () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', (error) => {
      if (codeOf(error) === 'ECONNREFUSED') fs.rm(addressOf(owner), () => resolve(false));
      else resolve(codeOf(error) !== 'ENOENT');
    });
  });
}

function addressOf(owner: string): string {
  const name = `cuelane-${owner}`;
  // A socket's path must be short, and the same whatever an editor's environment.
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `/tmp/${name}.socket`;
}
