import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../shared/model/Refusal';
import { RemoteControl } from '../../shared/outputs/remote/RemoteControl';
import { Performance, type PerformanceListener } from '../../shared/playback/Performance';
import { sequenceScore } from '../../shared/playback/sequenceScore';
import { VirtualClock } from '../../shared/playback/VirtualClock';
import { workTransport } from '../../shared/playback/workTransport';
import type { Micros } from '../../shared/timeline/time';
import { listenUdp } from '../playback/listenUdp';
import { nodeOutputHost } from '../playback/nodeOutputHost';
import { PreciseClock } from '../playback/PreciseClock';
import { dispatchLine } from './dispatchLine';
import { openOutputs } from './openOutputs';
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
  const piece = { index, sequence };
  const warn = (message: string): void => console.error(`warning: ${file}: ${message}`);
  const outputs = options.fast
    ? undefined
    : await openOutputs(piece, nodeOutputHost(clock), {
        allowNetwork: !!options.allowNetwork,
        warn,
      });

  let unprinted = '';
  let began: Micros | undefined;
  let onNews = (): void => {};
  const printer: PerformanceListener = {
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
  };
  const { transport } = new Performance(piece, clock, outputs?.before(printer) ?? printer);

  let remote: RemoteControl | undefined;
  const stop = (): void => {
    remote?.close();
    remote = undefined;
    transport.stop();
  };
  if (options.remote !== undefined) {
    remote = new RemoteControl(
      listenUdp,
      { port: options.remote, everyInterface: false },
      {
        sequences: () => index.project.sequences,
        perform: (request) => workTransport(transport, outputs, request),
        onMessage: (text, wasDropped) => wasDropped && warn(text),
        onProblem(message) {
          console.error(message);
          process.exitCode = 1;
          stop();
        },
      },
    );
  }

  stopOnSignals(stop);
  transport.setRate(options.rate);
  transport.play(stretch);
  try {
    while (unprinted || remote || transport.state.status === 'playing') {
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
    stop();
    await outputs?.close();
  }
}

/** Stopping ends the open ranges. A second signal ends the process at once, as usual. */
function stopOnSignals(stop: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      process.exitCode = 128 + constants.signals[signal];
      stop();
    });
  }
}
