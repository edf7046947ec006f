import path from 'node:path';
import { utilityProcess } from 'electron';
import type { FromReader, StartReader } from './messages';

/** Each reading has a process of its own, so one that runs out of memory takes nothing with it. */
export const startReaderProcess: StartReader = (job, hear) => {
  const child = utilityProcess.fork(path.join(__dirname, 'import.cjs'), [], {
    serviceName: 'Cuelane Import',
  });
  let isOver = false;
  const stop = (): void => {
    isOver = true;
    child.kill();
  };
  // A process cannot be ended before it has started.
  child.on('spawn', () => (isOver ? stop() : child.postMessage(job)));
  child.on('message', (message: FromReader) => {
    if (isOver) return;
    if (message.type === 'finished') stop();
    hear(message);
  });
  child.on('exit', () => {
    if (isOver) return;
    const message = `${path.basename(job.file)}: reading stopped unexpectedly. The file may be too large.`;
    hear({ type: 'finished', outcome: { type: 'unread', message } });
  });
  return stop;
};
