<script lang="ts">
  import type { Command } from '../../shared/document/commands';
  import { SECOND } from '../../shared/timeline/time';
  import FormRow from '../controls/FormRow.svelte';
  import Select from '../controls/Select.svelte';
  import { trackInHand } from '../editor/commands/trackInHand';
  import { useEditor } from '../editor/context';
  import { newCueLabel } from '../editor/newCueLabel';
  import CommandDialog from './CommandDialog.svelte';
  import DialogField from './DialogField.svelte';
  import { TimeEntry } from './TimeEntry.svelte';

  const PUSHES = [
    { value: 'track', label: 'This track' },
    { value: 'sequence', label: 'All tracks that are not locked' },
  ];

  const editor = useEditor();
  // The command that opens this dialog is enabled only while there is such a track.
  const track = trackInHand(editor, 'cues')!;
  let label = $state(newCueLabel(editor.index.itemsOn(track)));
  const time = new TimeEntry(editor.times, editor.now(), 'position');
  const interval = new TimeEntry(editor.times, SECOND, 'length');
  let push: 'track' | 'sequence' = $state('track');

  function command(): Command | undefined {
    if (time.value === undefined || interval.value === undefined) return undefined;
    const gap = { time: time.value, interval: interval.value, push };
    return { type: 'insertItem', track: track.key, fields: { label }, ...gap };
  }
</script>

<CommandDialog
  title="Insert Cue and Push"
  description="Adds a cue to “{track.name}”. Whatever starts at or after its time moves later by the interval."
  verb="Insert"
  {command}
>
  {#snippet children(showsProblem)}
    <DialogField label="Label" bind:text={label} isProse />
    <DialogField label="Time" bind:text={time.text} problem={time.problem} {showsProblem} />
    <DialogField
      label="Interval"
      bind:text={interval.text}
      problem={interval.problem}
      {showsProblem}
    />
    <FormRow label="Push">
      {#snippet children(control)}
        <Select
          {...control}
          value={push}
          options={PUSHES}
          onchoose={(value) => (push = value as typeof push)}
        />
      {/snippet}
    </FormRow>
  {/snippet}
</CommandDialog>
