<script lang="ts">
  import { focusOnRequest } from '../controls/focusOnRequest';
  import FormRow from '../controls/FormRow.svelte';
  import Select from '../controls/Select.svelte';
  import TextArea from '../controls/TextArea.svelte';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor/context';
  import ColourSwatches from './ColourSwatches.svelte';
  import type { Rejections } from './Rejections';
  import { MIXED, type ValueProperty } from './Sheet';

  interface Props {
    subject: string;
    property: ValueProperty;
    rejections: Rejections;
  }

  const { subject, property, rejections }: Props = $props();
  const editor = useEditor();
  const rejection = $derived(rejections.of(subject, property));

  async function enter(value: string): Promise<void> {
    const command = rejections.enter(subject, property, value);
    if (command) await editor.execute(command);
  }

  function forgetOnEscape({ key }: KeyboardEvent): void {
    if (key === 'Escape') rejections.forget(subject, property);
  }
</script>

<FormRow label={property.label} problem={rejection?.problem}>
  {#snippet children(control)}
    {#if property.control === 'choice'}
      {@const { value, options } = property}
      <Select {...control} {value} {options} placeholder={MIXED} onchoose={enter} />
    {:else if property.control === 'colour'}
      <ColourSwatches id={control.id} value={property.value} onchoose={enter} />
    {:else}
      {@const field = {
        ...control,
        value: rejection?.entered ?? property.value ?? '',
        placeholder: property.value === undefined ? MIXED : property.placeholder,
        oncommit: enter,
        onkeydowncapture: forgetOnEscape,
      }}
      {#if property.control === 'name'}
        <TextField {...field} {@attach focusOnRequest(editor.workspace, 'name')} />
      {:else if property.control === 'text'}
        <TextField {...field} />
      {:else if property.control === 'json'}
        <TextArea {...field} class="figures" />
      {:else}
        <TextField {...field} class="figures" />
      {/if}
    {/if}
  {/snippet}
</FormRow>
