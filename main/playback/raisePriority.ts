import os from 'node:os';

/** So that a busy window does not keep a cue waiting for a core. */
export function raisePriority(): void {
  try {
    os.setPriority(os.constants.priority.PRIORITY_HIGH);
  } catch {
    // Linux and macOS let few users do this, and playback works without it.
  }
}
