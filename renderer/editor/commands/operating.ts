import type { ItemKey } from '../../../shared/model/item';
import type { Editor } from '../Editor.svelte';
import type { Behaviour, Behaviours } from './Behaviour';

/** What an operator does. They work the sequence that is loaded, whichever is on show. */
export const operating = {
  go: sends('go'),
  back: sends('back'),
  standBy: {
    run: (editor) => standBy(editor, editor.selection.items[0]!.key),
    enabled: ({ selection: { items } }) => items.length === 1 && items[0]!.kind === 'cues',
  },
  nextSequence: { ...sends('nextSequence'), enabled: (editor) => hasNeighbour(editor, 1) },
  previousSequence: { ...sends('previousSequence'), enabled: (editor) => hasNeighbour(editor, -1) },
  rewindToHold: { ...sends('rewindToHold'), enabled: ({ playback }) => playback.flow.canRewind },
  sendSignal: { run: ({ workspace }) => (workspace.dialog = 'sendSignal') },
} satisfies Behaviours;

export function standBy(editor: Editor, cue: ItemKey): void {
  if (editor.takeUp({ isDeliberate: false })) editor.playback.send({ type: 'setStandby', cue });
}

function sends(
  type: 'go' | 'back' | 'nextSequence' | 'previousSequence' | 'rewindToHold',
): Behaviour {
  return { run: ({ playback }) => playback.send({ type }) };
}

function hasNeighbour({ index, loaded }: Editor, direction: -1 | 1): boolean {
  const { sequences } = index.project;
  return sequences.indexOf(loaded) + direction in sequences;
}
