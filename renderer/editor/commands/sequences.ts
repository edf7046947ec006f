import { leadsTo } from '../../../shared/document/leads';
import { firstNestableIn } from '../../../shared/document/nesting';
import type { Item } from '../../../shared/model/item';
import { referencesOf } from '../../../shared/model/references';
import type { SequenceId } from '../../../shared/model/sequence';
import type { Editor } from '../Editor.svelte';
import type { Behaviour, Behaviours } from './Behaviour';

export const sequences = {
  addSequence: { run: add },
  sequenceSettings: { run: showSettings },
  renameSequence: { run: askForName },
  duplicateSequence: {
    run: (editor) => editor.execute({ type: 'duplicateSequence', sequence: editor.sequence.id }),
  },
  moveSequenceUp: moves(-1),
  moveSequenceDown: moves(1),
  deleteSequence: { run: remove, enabled: ({ index }) => index.project.sequences.length > 1 },
  nestSequence: { run: askWhatToNest },
  enterSequence: {
    run: (editor) => editor.enter(nestedInSelection(editor)!),
    enabled: (editor) => nestedInSelection(editor) !== undefined,
  },
  leaveSequence: {
    run: (editor) => editor.leaveTo(editor.trail.length - 1),
    enabled: ({ trail }) => trail.length > 0,
  },
} satisfies Behaviours;

/** The sequence that a cue plays; the first, if it plays several. */
export function nestedIn(item: Item): SequenceId | undefined {
  return item.kind === 'cues' ? referencesOf(item)[0] : undefined;
}

function nestedInSelection({ selection: { items } }: Editor): SequenceId | undefined {
  return items.length === 1 ? nestedIn(items[0]!) : undefined;
}

async function add(editor: Editor): Promise<void> {
  if (await editor.execute({ type: 'addSequence', after: editor.sequence.id })) askForName(editor);
}

/** The inspector has them while nothing is selected. */
function showSettings({ selection, sequence, workspace }: Editor): void {
  selection.restore({ sequence: sequence.id, tracks: [], items: [] });
  workspace.wantsFocus = 'name';
}

function askForName({ workspace }: Editor): void {
  workspace.wantsFocus = 'sequenceName';
}

/** Undo brings a sequence back, so it asks first only where the loss would not be in plain sight. */
async function remove(editor: Editor): Promise<void> {
  const { index, sequence, workspace } = editor;
  const isRunning = editor.isLoaded && editor.playback.isRunning;
  const isUsed = index.referrersTo(sequence.id).length + leadsTo(index, sequence.id).length > 0;
  if (isRunning || isUsed) workspace.dialog = 'deleteSequence';
  else await editor.execute({ type: 'deleteSequence', sequence: sequence.id });
}

function askWhatToNest({ index, sequence, workspace }: Editor): void {
  if (firstNestableIn(index, sequence)) workspace.dialog = 'nestSequence';
}

function moves(direction: -1 | 1): Behaviour {
  const destination = ({ index, sequence }: Editor): number =>
    index.project.sequences.indexOf(sequence) + direction;
  const run = (editor: Editor): Promise<boolean> =>
    editor.execute({
      type: 'moveSequence',
      sequence: editor.sequence.id,
      position: destination(editor),
    });
  return { run, enabled: (editor) => destination(editor) in editor.index.project.sequences };
}
