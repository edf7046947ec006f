import type { Hold } from '../../shared/flow/flowState';

/** What the show is waiting for. */
export function holdText(hold: Hold): string {
  switch (hold.type) {
    case 'pause':
      return 'Waiting for GO';
    case 'wait':
      return `Waiting for “${hold.signal}”${hold.key ? ` or the ${hold.key.trim() || 'Space'} key` : ''}`;
    case 'menu':
      return hold.isComplete ? 'The menu is complete' : 'Waiting for a choice from the menu';
    case 'question':
      if (!hold.result) return 'Waiting for an answer';
      return `The answer was ${hold.result.isRight ? 'right' : 'wrong'}`;
  }
}
