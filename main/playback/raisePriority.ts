import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';

/** Chromium's name for a child process's message thread, as far as Linux keeps it. */
const MESSENGER = /^Chrome_ChildIOT/;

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
  if (process.platform === 'linux') timingThreads().forEach(askForRealTime);
}

/** The main thread shares locks with the one that takes in messages, and would wait behind it. */
function timingThreads(): string[] {
  const nameOf = (id: string): string => fs.readFileSync(`/proc/self/task/${id}/comm`, 'utf8');
  try {
    const messengers = fs.readdirSync('/proc/self/task').filter((id) => MESSENGER.test(nameOf(id)));
    return [String(process.pid), ...messengers];
  } catch {
    return [String(process.pid)];
  }
}

/**
 * Linux lets a running thread finish its slice before it wakes even a favoured one, unless that is
 * a real-time thread. The lowest such priority leaves sound servers ahead. Node has no call for it.
 */
function askForRealTime(thread: string): void {
  const request = ['--rr', '--reset-on-fork', '--pid', '1', thread];
  execFile('/usr/bin/chrt', request, () => {});
}
