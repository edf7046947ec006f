// The utility process that reads one file for the Import dialog.
import os from 'node:os';
import type { ToReader } from './messages';
import { readForImport } from './readForImport';

// Where cores are few, playback comes first.
os.setPriority(Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));

process.parentPort.on('message', ({ data }) => {
  void readForImport(data as ToReader, (message) => process.parentPort.postMessage(message));
});
