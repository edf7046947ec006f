/**
 * Handles messages in order. After one that `needsRest`, timers get their turn before the next, so
 * that a long run of messages cannot hold up a cue.
 */
export function paced<Message>(
  handle: (message: Message) => void,
  needsRest: (message: Message) => boolean,
): (message: Message) => void {
  const waiting: Message[] = [];
  let isResting = false;

  function work(): void {
    while (!isResting && waiting.length > 0) {
      const message = waiting.shift()!;
      isResting = needsRest(message);
      handle(message);
      if (isResting) setTimeout(resume);
    }
  }

  function resume(): void {
    isResting = false;
    work();
  }

  return (message) => {
    waiting.push(message);
    work();
  };
}
