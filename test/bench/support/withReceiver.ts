import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { projectRoot } from '../../../build/paths.js';

export interface Arrival {
  readonly micros: number;
  readonly cue: number;
}

interface Receiver {
  readonly port: number;
  /** What has arrived since the last call. */
  take(): Promise<Arrival[]>;
}

/** Keeps an OSC receiver running on 127.0.0.1, in a process of its own, while `work` does. */
export async function withReceiver<T>(work: (receiver: Receiver) => Promise<T>): Promise<T> {
  // Linux shares the cores out by session, and the bench's own session is a busy one.
  const child = fork(path.join(projectRoot, 'test/bench/support/oscReceiver.cjs'), {
    detached: true,
  });
  const answer = async () => (await once(child, 'message'))[0];
  const take = () => {
    child.send('take');
    return answer();
  };
  try {
    return await work({ port: await answer(), take });
  } finally {
    child.kill();
  }
}
