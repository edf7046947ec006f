<script lang="ts">
  import { useEditor } from '../editor/context';
  import CommandDialog from './CommandDialog.svelte';
  import DialogField from './DialogField.svelte';
  import { Stretch } from './Stretch';

  const editor = useEditor();
  const stretch = new Stretch(editor.times, editor.sequence, editor.playback.now());
</script>

<CommandDialog
  title="Insert Time"
  description="Later items move along, and ranges that cross the gap grow. Locked tracks stay as they are."
  verb="Insert"
  command={() => stretch.command('insertTime', editor.sequence)}
>
  {#snippet children(showsProblem)}
    <DialogField
      label="At"
      bind:text={stretch.start.text}
      problem={stretch.start.problem}
      {showsProblem}
    />
    <DialogField
      label="Length"
      bind:text={stretch.length.text}
      problem={stretch.length.problem}
      {showsProblem}
    />
  {/snippet}
</CommandDialog>
