import { THEME_COMMANDS, type EditorCommandId } from '../../../shared/ipc/editorCommands';
import { Refusal } from '../../../shared/model/Refusal';
import { assetCommands } from '../../assets/assetCommands';
import { progressCommands } from '../../progress/progressCommands';
import { stageCommands } from '../../stage/stageCommands';
import type { Editor } from '../Editor.svelte';
import type { Behaviour } from './Behaviour';
import { clips } from './clips';
import { curves } from './curves';
import { editing } from './editing';
import { files } from './files';
import { focusing } from './focusing';
import { help } from './help';
import { operating } from './operating';
import { outputs } from './outputs';
import { notes } from './notes';
import { selecting } from './selecting';
import { sequences } from './sequences';
import { timing } from './timing';
import { tracks } from './tracks';
import { transport } from './transport';
import { view } from './view';

/** These wait for earlier edits, so that quick keys each act on what the last one left. */
const takingTurns = {
  ...files,
  ...assetCommands,
  ...editing,
  ...selecting,
  ...timing,
  ...tracks,
  ...curves,
  ...clips,
  ...notes,
  ...sequences,
  ...outputs,
  ...progressCommands,
};
const behaviours: Record<EditorCommandId, Behaviour> = {
  ...takingTurns,
  ...transport,
  ...operating,
  ...view,
  ...focusing,
  ...help,
  ...stageCommands,
};

/** Any other command acts on the editor, and so uncovers it. */
const OVER_WELCOME = [
  'open',
  'import',
  'recover',
  'panic',
  ...Object.keys(help),
  ...THEME_COMMANDS,
];

/** Does nothing if the command is not enabled. */
export function runCommand(editor: Editor, id: EditorCommandId): void {
  const playhead = editor.now();
  if (!OVER_WELCOME.includes(id)) editor.workspace.showsWelcome = false;
  const run = async (): Promise<void> => {
    while (id in takingTurns && editor.pendingEdit) await editor.pendingEdit;
    if (isEnabled(editor, id)) await behaviours[id].run(editor, playhead);
  };
  run().catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    editor.notices.show({ level: 'error', message: error.message });
  });
}

export function isEnabled(editor: Editor, id: EditorCommandId): boolean {
  return behaviours[id].enabled?.(editor) ?? true;
}

/** Undefined for a command that is not a switch. */
export function isChecked(editor: Editor, id: EditorCommandId): boolean | undefined {
  return behaviours[id].checked?.(editor);
}

export function repeatsWhenHeld(id: EditorCommandId): boolean {
  return behaviours[id].repeats ?? false;
}
