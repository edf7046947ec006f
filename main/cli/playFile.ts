import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../shared/model/Refusal';
import { Performance } from '../../shared/playback/Performance';
import { sequenceScore } from '../../shared/playback/sequenceScore';
import { VirtualClock } from '../../shared/playback/VirtualClock';
import type { Micros } from '../../shared/timeline/time';
import { PreciseClock } from '../playback/PreciseClock';
import { dispatchLine } from './dispatchLine';
import { openSequence } from './openSequence';
import { stretchOf, type PlayOptions } from './playOptions';
import { print } from './print';

/** How many instants `--fast` plays before it waits for its reader and listens for signals. */
const FAST_BATCH = 500;

export async function playFile(file: string, options: PlayOptions): Promise<void> {
  const { index, sequence: saved } = await openSequence(file, options);
  const sequence = { ...saved, loops: options.loops ?? saved.loops };
  const stretch = stretchOf(options, sequenceScore(index, sequence), sequence.timeBase);
  const clock = options.fast ? new VirtualClock() : new PreciseClock();

  let unprinted = '';
  let began: Micros | undefined;
  let onNews = (): void => {};
  const { transport } = new Performance({ index, sequence }, clock, {
    onDispatch(dispatch) {
      // What a seek causes is heard of before the state that follows it, and is due at the start.
      began ??= dispatch.due;
      const now = options.fast ? undefined : clock.now();
      const nested = dispatch.sequence === sequence.id ? undefined : dispatch.sequence;
      unprinted += dispatchLine(dispatch, { began, now, nested });
      onNews();
    },
    onState({ status, clockTime }) {
      if (status === 'playing') began ??= clockTime;
      onNews();
    },
    onError: (error) => console.error(messageOf(error)),
  });

  stopOnSignals(transport);
  transport.setRate(options.rate);
  transport.play(stretch);
  try {
    while (unprinted || transport.state.status === 'playing') {
      if (unprinted) {
        const lines = unprinted;
        unprinted = '';
        if (!(await print(lines))) return;
      } else if (clock instanceof VirtualClock) {
        for (let rung = 0; rung < FAST_BATCH && clock.ringNext(); rung++);
        await nextTurn();
      } else {
        await new Promise<void>((resolve) => (onNews = resolve));
      }
    }
  } finally {
    transport.stop();
  }
}

/** Stopping ends the open ranges. A second signal ends the process at once, as usual. */
function stopOnSignals(transport: Performance['transport']): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      process.exitCode = 128 + constants.signals[signal];
      transport.stop();
    });
  }
}
