import type { Command } from '../../../shared/document/commands';
import type { Note } from '../../../shared/model/item';
import { musicalGrid } from '../../timeline/grid';
import { audition } from '../audition';
import type { Editor } from '../Editor.svelte';
import {
  notesAmong,
  quantiseLengths,
  quantiseStarts,
  shiftVelocities,
  transpose,
} from '../noteEdits';
import { OCTAVE } from '../pitchText';
import type { Behaviour, Behaviours } from './Behaviour';

const VELOCITY_STEP = 8;

export const notes = {
  semitoneUp: changesSound(transpose, 1),
  semitoneDown: changesSound(transpose, -1),
  octaveUp: changesSound(transpose, OCTAVE),
  octaveDown: changesSound(transpose, -OCTAVE),
  louder: changesSound(shiftVelocities, VELOCITY_STEP),
  softer: changesSound(shiftVelocities, -VELOCITY_STEP),
  quantise: quantises(quantiseStarts),
  quantiseLengths: quantises(quantiseLengths),
} satisfies Behaviours;

export function hasNotesSelected({ selection }: Editor): boolean {
  return selection.items.some(({ kind }) => kind === 'notes');
}

function changesSound(
  change: (notes: readonly Note[], by: number) => Command,
  by: number,
): Behaviour {
  const run = async (editor: Editor): Promise<void> => {
    const { selection } = editor;
    if (!(await editor.execute(change(notesAmong(selection.items), by)))) return;
    audition(editor, selection.items);
    editor.revealSelection();
  };
  return { run, enabled: hasNotesSelected, repeats: true };
}

function quantises(change: typeof quantiseStarts): Behaviour {
  return {
    run: (editor) =>
      editor.execute(change(notesAmong(editor.selection.items), musicalGrid(editor))),
    enabled: hasNotesSelected,
  };
}
