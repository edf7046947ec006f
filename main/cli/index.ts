import { messageOf } from '../../shared/model/Refusal';
import { createProgram } from './createProgram';

// `print` hears of a failed write through its callback; unheard, the event would end the process.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    console.error(messageOf(error));
    process.exitCode = 1;
  });
