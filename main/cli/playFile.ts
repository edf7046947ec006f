import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { answerInFull } from '../../shared/flow/answerInFull';
import { Conductor } from '../../shared/flow/Conductor';
import type { ConductorListener, FlowEvent } from '../../shared/flow/ConductorListener';
import { JumpLoop } from '../../shared/flow/JumpTrail';
import { hasTurns } from '../../shared/flow/nextTurn';
import type { PlaybackRequest } from '../../shared/ipc/playbackPort';
import { messageOf, Refusal } from '../../shared/model/Refusal';
import type { Sequence } from '../../shared/model/sequence';
import { RemoteControl } from '../../shared/outputs/remote/RemoteControl';
import type { Dispatch } from '../../shared/playback/dispatch';
import { RunawayLoop } from '../../shared/playback/RunawayLoop';
import { VirtualClock } from '../../shared/playback/VirtualClock';
import type { Micros } from '../../shared/timeline/time';
import { listenUdp } from '../playback/listenUdp';
import { nodeOutputHost } from '../playback/nodeOutputHost';
import { PreciseClock } from '../playback/PreciseClock';
import { dispatchLine } from './dispatchLine';
import { EndlessWatch } from './EndlessWatch';
import { InputLines, lineFor } from './InputLines';
import { openOutputs } from './openOutputs';
import { openSequence } from './openSequence';
import { stretchOf, type PlayOptions } from './playOptions';
import { print, printWarning } from './print';

/** How many instants `--fast` plays before it waits for its reader and listens for signals. */
const FAST_BATCH = 500;

export async function playFile(file: string, options: PlayOptions): Promise<void> {
  const { index, sequence: saved } = await openSequence(file, options);
  const asPlayed = (one: Sequence): Sequence =>
    one.id === saved.id ? { ...one, loops: options.loops ?? one.loops } : one;
  const piece = { index, sequence: asPlayed(saved) };
  const stretch = stretchOf(options, piece);
  const clock = options.fast ? new VirtualClock() : new PreciseClock();
  const warn = (message: string): void => printWarning(`${file}: ${message}`);
  const outputs = options.fast
    ? undefined
    : await openOutputs(piece, nodeOutputHost(clock), {
        allowNetwork: !!options.allowNetwork,
        warn,
      });

  let unprinted = '';
  let began: Micros | undefined;
  let onNews = (): void => {};
  const addLine = (event: Dispatch | FlowEvent): void => {
    // What a seek causes is heard of before the state that follows it, and is due at the start.
    began ??= event.due;
    const now = options.fast ? undefined : clock.now();
    const nested = event.sequence === saved.id ? undefined : event.sequence;
    unprinted += dispatchLine(event, { began, now, nested });
    onNews();
  };
  const watch = options.fast && options.to === undefined ? new EndlessWatch(index) : undefined;
  /** With `--fast`: a hold has begun, and has not had its line of input. */
  let isLineOwed = false;
  let failure: Refusal | undefined;
  const printer: ConductorListener = {
    onDispatch: addLine,
    onFlow(event) {
      addLine(event);
      if (event.type === 'hold') isLineOwed = true;
      watch?.see(event, asPlayed(conductor.sequence), conductor.state.pass);
      if (!watch?.isEndless || failure) return;
      failure = new Refusal(`${file}: the show goes round for ever, so --fast needs --to.`);
      stop();
    },
    onState({ status, clockTime }) {
      if (status === 'playing') began ??= clockTime;
      onNews();
    },
    onError(error) {
      const hasStopped = error instanceof JumpLoop || error instanceof RunawayLoop;
      if (hasStopped) failure = new Refusal(`${file}: ${error.message}`);
      else warn(messageOf(error));
    },
  };
  const conductor: Conductor = new Conductor(saved, printer, {
    index: () => index,
    clock,
    outputs,
    arrange: (one) => ({ loops: asPlayed(one).loops }),
  });
  const perform = (request: PlaybackRequest): void => answerInFull(conductor, request);
  const input = new InputLines((request) => {
    watch?.forget();
    perform(request);
  }, warn);

  let remote: RemoteControl | undefined;
  const stop = (): void => {
    remote?.close();
    remote = undefined;
    input.close();
    conductor.perform({ type: 'stop' });
  };
  if (options.remote !== undefined) {
    remote = new RemoteControl(
      listenUdp,
      { port: options.remote, everyInterface: false },
      {
        now: () => clock.now(),
        sequences: () => index.project.sequences,
        perform,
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
  conductor.perform({ type: 'setRate', rate: options.rate });
  conductor.playStretch(stretch);
  // To read a terminal would halt a run in the background, so that takes a show that needs it.
  if (!options.fast && (!process.stdin.isTTY || hasTurns(index))) {
    void obeyAll(input).then(() => onNews());
  }
  try {
    while (unprinted || remote || ['playing', 'waiting'].includes(conductor.state.status)) {
      const { hold } = conductor.flow;
      const needsInput = hold && !remote && !(hold.type === 'wait' && hold.deadline !== undefined);
      if (unprinted) {
        const lines = unprinted;
        unprinted = '';
        if (!(await print(lines))) return;
      } else if (needsInput && input.hasEnded) {
        const cue = hold.label ? `“${hold.label}”` : 'a cue';
        failure = new Refusal(
          `${file}: the input ended while ${cue} waits for “${lineFor(hold)}”.`,
        );
        stop();
      } else if (!(clock instanceof VirtualClock)) {
        await new Promise<void>((resolve) => (onNews = resolve));
      } else if (needsInput || (hold && isLineOwed)) {
        isLineOwed = false;
        await input.obeyNext();
      } else {
        isLineOwed = false;
        for (let rung = 0; rung < FAST_BATCH && !isLineOwed && clock.ringNext(); rung++);
        await nextTurn();
      }
    }
    if (failure) throw failure;
  } finally {
    stop();
    await outputs?.close();
  }
}

async function obeyAll(input: InputLines): Promise<void> {
  while (await input.obeyNext());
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
