import { execFile } from 'node:child_process';
import os from 'node:os';

/**
 * So that a busy window does not keep a cue waiting for a core. Linux and macOS let few users do
 * this, and playback works without it.
 */
export function raisePriority(): void {
  try {
    os.setPriority(os.constants.priority.PRIORITY_HIGH);
  } catch {
    // Not allowed.
  }
  if (process.platform === 'linux') askForRealTime();
}

/**
 * Linux lets a running thread finish its slice before it wakes even a favoured one, unless that is
 * a real-time thread. The lowest such priority leaves sound servers ahead. Node has no call for it.
 */
function askForRealTime(): void {
  const request = ['--rr', '--reset-on-fork', '--pid', '1', String(process.pid)];
  execFile('/usr/bin/chrt', request, () => {});
}
