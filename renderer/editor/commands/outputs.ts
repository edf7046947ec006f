import type { Protocol } from '../../../shared/model/output';
import { newOutput } from '../../outputs/newOutput';
import { sendersByOutput } from '../../outputs/senders';
import type { Editor } from '../Editor.svelte';
import type { Behaviour, Behaviours } from './Behaviour';

export const outputs = {
  addOscOutput: adds('osc'),
  addMidiOutput: adds('midi'),
  addArtNetOutput: adds('artnet'),
  addSacnOutput: adds('sacn'),
  renameOutput: { run: askForName, enabled: hasOutputSelected },
  deleteOutput: { run: remove, enabled: hasOutputSelected },
  withdrawHosts: {
    run: (editor) => editor.request('withdrawHosts', { hosts: editor.session.allowedHosts }),
    enabled: ({ session }) => session.allowedHosts.length > 0,
  },
} satisfies Behaviours;

function adds(protocol: Protocol): Behaviour {
  const run = async (editor: Editor): Promise<void> => {
    const output = newOutput(editor.index, protocol);
    if (!(await editor.execute({ type: 'addOutput', output }))) return;
    editor.selection.selectOutput(output.id);
    askForName(editor);
  };
  return { run };
}

function askForName({ workspace }: Editor): void {
  workspace.wantsFocus = 'name';
}

/** Asks first if anything sends to it. */
async function remove(editor: Editor): Promise<void> {
  const { id } = editor.selection.output!;
  if (sendersByOutput(editor.index).has(id)) editor.workspace.dialog = 'deleteOutput';
  else await editor.execute({ type: 'deleteOutput', output: id });
}

function hasOutputSelected({ selection }: Editor): boolean {
  return selection.output !== undefined;
}
