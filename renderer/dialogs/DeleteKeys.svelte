<script lang="ts">
  import type { Command } from '../../shared/document/commands';
  import { countOfItems } from '../../shared/model/item';
  import FormRow from '../controls/FormRow.svelte';
  import Select from '../controls/Select.svelte';
  import { useEditor } from '../editor/context';
  import { keysBetween } from '../editor/keying';
  import { curveTracks } from '../editor/trackType';
  import CommandDialog from './CommandDialog.svelte';
  import DialogField from './DialogField.svelte';
  import { TimeEntry } from './TimeEntry.svelte';

  const editor = useEditor();
  const selected = curveTracks(editor.selection.tracks);
  const scopes = [
    { value: 'selected', label: 'The selected curves', disabled: selected.length === 0 },
    { value: 'all', label: 'All curves' },
  ];
  let scope = $state(selected.length > 0 ? 'selected' : 'all');
  const after = new TimeEntry(editor.times, editor.now(), 'position');
  const before = new TimeEntry(editor.times, editor.now(), 'position');
  before.text = '';

  const end = $derived(before.text.trim() === '' ? Infinity : before.value);
  const endProblem = $derived.by(() => {
    if (end === undefined) return before.problem;
    return end <= (after.value ?? -1) ? 'This must be the later of the two times.' : undefined;
  });
  const doomed = $derived.by(() => {
    if (after.value === undefined || end === undefined) return [];
    const tracks = scope === 'selected' ? selected : curveTracks(editor.sequence.tracks);
    return keysBetween(editor.index, tracks, after.value, end);
  });

  function command(): Command | undefined {
    if (doomed.length === 0) return undefined;
    return { type: 'deleteItems', items: doomed.map(({ key }) => key) };
  }
</script>

<CommandDialog
  title="Delete Keys"
  description="Keys right on either time stay, as do those on locked tracks. Leave “Before” empty to go on to the end."
  verb="Delete"
  {command}
>
  {#snippet children(showsProblem)}
    <DialogField label="After" bind:text={after.text} problem={after.problem} {showsProblem} />
    <DialogField label="Before" bind:text={before.text} problem={endProblem} {showsProblem} />
    <FormRow label="On">
      {#snippet children(control)}
        <Select {...control} value={scope} options={scopes} onchoose={(value) => (scope = value)} />
      {/snippet}
    </FormRow>
    <p role="status" class={doomed.length > 0 ? 'deletes' : 'dim'}>
      {#if doomed.length === 0}
        There are no keys to delete.
      {:else}
        {doomed.length === 1 ? 'One ' : ''}{countOfItems(doomed)} will be deleted.
      {/if}
    </p>
  {/snippet}
</CommandDialog>

<style>
  p {
    margin-left: var(--label-width);
  }
  .deletes {
    color: var(--warning);
  }
</style>
