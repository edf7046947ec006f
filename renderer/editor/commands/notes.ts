import type { Command } from '../../../shared/document/commands';
import type { Note } from '../../../shared/model/item';
import { trackKinds } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';
import { musicalGrid, snapGrid } from '../../timeline/grid';
import { audition } from '../audition';
import type { Editor } from '../Editor.svelte';
import {
  lengthOfSteps,
  notesAmong,
  quantiseLengths,
  quantiseStarts,
  shiftVelocities,
  transpose,
} from '../noteEdits';
import { OCTAVE } from '../pitchText';
import type { Behaviour, Behaviours } from './Behaviour';
import { trackInHand } from './trackInHand';

const VELOCITY_STEP = 8;
const MIDDLE_C = 60;

export const notes = {
  dropNote: { run: dropNote, enabled: (editor) => trackInHand(editor, 'notes') !== undefined },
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

/** At the pitch of the last selected note, and as long as one that is drawn would be. */
async function dropNote(editor: Editor, time: Micros): Promise<void> {
  const { selection, workspace } = editor;
  const pitch = notesAmong(selection.items).at(-1)?.pitch ?? MIDDLE_C;
  const duration = workspace.noteLength ?? lengthOfSteps(snapGrid(editor), time, 1);
  const fields = { ...trackKinds.notes.blank, time, duration, pitch };
  const items = [{ track: trackInHand(editor, 'notes')!.key, fields }];
  if (!(await editor.execute({ type: 'addItems', items }))) return;
  audition(editor, selection.items);
  editor.revealSelection();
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
