<script lang="ts">
  import { titleOf } from '../../shared/model/sequence';
  import CommandDialog from '../dialogs/CommandDialog.svelte';
  import { useEditor } from '../editor/context';
  import { sendersByOutput } from './senders';

  const editor = useEditor();
  const output = editor.selection.output!;
  const senders = sendersByOutput(editor.index).get(output.id) ?? [];
</script>

<CommandDialog
  title="Delete “{titleOf(output)}”?"
  description="These send to it. They will stay, but be silent until they are given another output."
  verb="Delete"
  command={() => ({ type: 'deleteOutput', output: output.id })}
>
  <ul>
    {#each senders as sender, place (place)}<li>{sender}</li>{/each}
  </ul>
</CommandDialog>

<style>
  ul {
    max-height: 12em;
    overflow-y: auto;
  }
</style>
