<script lang="ts">
  import type { Command } from '../../shared/document/commands';
  import { nestableIn } from '../../shared/document/nesting';
  import { titleOf } from '../../shared/model/sequence';
  import FormRow from '../controls/FormRow.svelte';
  import Select from '../controls/Select.svelte';
  import { trackInHand } from '../editor/commands/trackInHand';
  import { useEditor } from '../editor/context';
  import CommandDialog from './CommandDialog.svelte';
  import DialogField from './DialogField.svelte';
  import { TimeEntry } from './TimeEntry.svelte';

  const editor = useEditor();
  const outer = editor.sequence;
  const track = trackInHand(editor, 'cues');
  const options = nestableIn(editor.index, outer).map((sequence) => ({
    value: sequence.id,
    label: titleOf(sequence),
  }));
  const time = new TimeEntry(editor.times, editor.now(), 'position');
  let inner = $state(options[0]!.value);

  function command(): Command | undefined {
    if (time.value === undefined) return undefined;
    return { type: 'nestSequence', outer: outer.id, inner, time: time.value, track: track?.key };
  }
</script>

<CommandDialog
  title="Nest a Sequence"
  description="Adds a cue that plays it to {track ? `“${track.name}”` : 'a new track'}."
  verb="Nest"
  {command}
>
  {#snippet children(showsProblem)}
    <FormRow label="Sequence">
      {#snippet children(control)}
        <Select {...control} value={inner} {options} onchoose={(id) => (inner = id)} />
      {/snippet}
    </FormRow>
    <DialogField label="Time" bind:text={time.text} problem={time.problem} {showsProblem} />
  {/snippet}
</CommandDialog>
