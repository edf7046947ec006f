<script lang="ts">
  import { useEditor } from '../editor/context';
  import CommandDialog from './CommandDialog.svelte';
  import { deletionText, Stretch } from './Stretch';
  import StretchFields from './StretchFields.svelte';

  const editor = useEditor();
  const stretch = new Stretch(editor.times, editor.sequence, editor.now());
  const doomed = $derived(stretch.itemsWithin(editor.index, editor.sequence));
</script>

<CommandDialog
  title="Remove Time"
  description="Later items move up, and ranges that reach into the stretch are trimmed. Locked tracks stay as they are."
  verb="Remove"
  command={() => stretch.command('removeTime', editor.sequence)}
>
  {#snippet children(showsProblem)}
    <StretchFields {stretch} startLabel="From" {showsProblem} />
    <p role="status" class={doomed?.length ? 'deletes' : 'dim'}>{doomed && deletionText(doomed)}</p>
  {/snippet}
</CommandDialog>

<style>
  p {
    min-height: 1lh;
    margin-left: var(--label-width);
  }
  .deletes {
    color: var(--warning);
  }
</style>
