import type { ProjectIndex } from '../document/ProjectIndex';
import type { Hold } from '../flow/flowState';
import type { SequenceEvents } from './SequenceEvents';

/** A copy with only the fields that the library promises. */
export function publicHold(hold: Hold, index: ProjectIndex): SequenceEvents['hold'] {
  const cue = { sequence: hold.sequence, id: index.item(hold.cue)?.id, label: hold.label };
  switch (hold.type) {
    case 'pause':
      return { ...cue, type: 'pause' };
    case 'wait':
      return { ...cue, type: 'wait', signal: hold.signal, key: hold.key, button: hold.button };
    case 'menu': {
      const destinations = hold.destinations.map(({ title, standing }) => ({ title, standing }));
      return { ...cue, type: 'menu', title: hold.title, destinations, isComplete: hold.isComplete };
    }
    case 'question': {
      const { prompt, practice, selected, result } = hold;
      const responses = hold.responses.map(({ text, image }) => ({ text, image }));
      return { ...cue, type: 'question', prompt, practice, responses, selected, result };
    }
  }
}
