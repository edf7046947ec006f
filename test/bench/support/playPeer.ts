import path from 'node:path';
import { projectRoot } from '../../../build/paths.js';
import type { Editor } from '../../e2e/harness/Editor';

/**
 * Has a peer play cues at these seconds in a utility process of the app, and send them to `port`
 * if there is one. Resolves to how far from its time each fired, in microseconds.
 */
export function playPeer(
  editor: Editor,
  peer: 'GSAP' | 'setTimeout',
  seconds: readonly number[],
  port?: number,
): Promise<number[]> {
  const script = path.join(projectRoot, 'test/bench/support/peerPlayer.cjs');
  const job = { peer, port, times: seconds.map((time) => time * 1000) };
  return editor.app.evaluate(
    ({ utilityProcess }, { script, job }) =>
      new Promise<number[]>((resolve, reject) => {
        const child = utilityProcess.fork(script);
        child.once('exit', () => reject(new Error(`The ${job.peer} player ended early.`)));
        child.once('message', (errors) => {
          resolve(errors);
          child.kill();
        });
        child.postMessage(job);
      }),
    { script, job },
  );
}
