const { execFileSync } = require('node:child_process');
const os = require('node:os');

/** Gives a baseline or a receiver the priority that playback asks for. */
module.exports = function raisePriority() {
  try {
    os.setPriority(os.constants.priority.PRIORITY_HIGH);
    execFileSync('/usr/bin/chrt', ['--rr', '--reset-on-fork', '--pid', '1', String(process.pid)]);
  } catch {
    // Then playback was refused it too.
  }
};
