import { MILLISECOND, type Micros } from '../../shared/timeline/time';

/** A run of messages rests once it has lasted this long. A lull of the same length ends it. */
const LONGEST_RUN: Micros = MILLISECOND;

/** Handles messages in order. Timers get turns in a long run of them, so it cannot hold up a cue. */
export function paced<Message>(
  handle: (message: Message) => void,
  now: () => Micros,
): (message: Message) => void {
  const waiting: Message[] = [];
  const run = { from: -Infinity, to: -Infinity };
  let isResting = false;

  function work(): void {
    while (!isResting && waiting.length > 0) {
      if (now() - run.to > LONGEST_RUN) run.from = now();
      handle(waiting.shift()!);
      run.to = now();
      isResting = run.to - run.from >= LONGEST_RUN;
      if (isResting) setTimeout(resume);
    }
  }

  function resume(): void {
    isResting = false;
    run.to = -Infinity;
    work();
  }

  return (message) => {
    waiting.push(message);
    work();
  };
}
