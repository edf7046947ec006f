<script lang="ts">
  import { useEditor } from '../editor/context';
  import CommandDialog from './CommandDialog.svelte';
  import { Stretch } from './Stretch';
  import StretchFields from './StretchFields.svelte';

  const editor = useEditor();
  const stretch = new Stretch(editor.times, editor.sequence, editor.now());
</script>

<CommandDialog
  title="Insert Time"
  description="Later items move along, and ranges that cross the gap grow. Locked tracks stay as they are."
  verb="Insert"
  command={() => stretch.command('insertTime', editor.sequence)}
>
  {#snippet children(showsProblem)}
    <StretchFields {stretch} startLabel="At" {showsProblem} />
  {/snippet}
</CommandDialog>
