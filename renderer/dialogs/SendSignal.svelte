<script lang="ts">
  import { useEditor } from '../editor/context';
  import CommandDialog from './CommandDialog.svelte';
  import DialogField from './DialogField.svelte';

  const { playback } = useEditor();
  const { hold } = playback.flow;
  let text = $state(hold?.type === 'wait' ? hold.signal : '');
  const signal = $derived(text.trim());
  const problem = $derived(signal ? undefined : 'Type the name of a signal.');
</script>

<CommandDialog
  title="Send Signal"
  description="Releases a cue that waits for it, or meets a custom criterion of that name."
  verb="Send"
  command={() => (signal ? () => playback.send({ type: 'signal', signal }) : undefined)}
>
  {#snippet children(showsProblem)}
    <DialogField label="Signal" isProse bind:text {problem} {showsProblem} />
  {/snippet}
</CommandDialog>
