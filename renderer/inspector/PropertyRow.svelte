<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../controls/Button.svelte';
  import { focusOnRequest } from '../controls/focusOnRequest';
  import FormRow from '../controls/FormRow.svelte';
  import Select from '../controls/Select.svelte';
  import TextArea from '../controls/TextArea.svelte';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor/context';
  import ColourSwatches from './ColourSwatches.svelte';
  import type { Rejections } from './Rejections';
  import SearchedSelect from './SearchedSelect.svelte';
  import { MIXED, type ValueProperty } from './Sheet';

  interface Props {
    subject: string;
    property: ValueProperty;
    rejections: Rejections;
  }

  const { subject, property, rejections }: Props = $props();
  const editor = useEditor();
  const rejection = $derived(rejections.of(subject, property));
  const { label, entry } = $derived(property);

  async function enter(value: string): Promise<void> {
    const command = rejections.enter(subject, property, value);
    if (command) await editor.execute(command);
  }

  function forgetOnEscape({ key }: KeyboardEvent): void {
    if (key === 'Escape') rejections.forget(subject, property);
  }
</script>

{#snippet editable(control: { id: string; 'aria-label'?: string })}
  {#if property.control === 'choice' && property.search}
    {#key subject}<SearchedSelect
        {...control}
        {label}
        value={property.value}
        search={property.search}
        onchoose={enter}
      />{/key}
  {:else if property.control === 'choice'}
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
    {:else if property.control === 'lines'}
      <TextArea {...field} />
    {:else if property.control === 'json'}
      <TextArea {...field} class="figures" />
    {:else}
      <TextField {...field} class="figures" />
    {/if}
  {/if}
{/snippet}

{#snippet typeChoice()}
  <div class="type dim">
    <Select
      aria-label="Type of {label.toLowerCase()}"
      value={entry?.type}
      options={entry?.types ?? []}
      onchoose={(type) => entry && editor.execute(entry.retype(type))}
    />
  </div>
{/snippet}

<FormRow
  explanation={property.explanation}
  {label}
  lead={entry && typeChoice}
  problem={rejection?.problem ?? property.problem}
>
  {#snippet children(control)}
    {#if entry}
      {@const name = `Remove ${label.toLowerCase()}`}
      <div class="entry">
        {@render editable({ ...control, 'aria-label': label })}
        <Button small look="quiet" aria-label={name} onclick={() => editor.execute(entry.remove())}>
          <X size={12} />
        </Button>
      </div>
    {:else}
      {@render editable(control)}
    {/if}
  {/snippet}
</FormRow>

<style>
  .type {
    --line-control: transparent;
    --surface-sunken: var(--surface-bar);
    margin: 0 var(--space-1) 0 calc(-1px - var(--space-2));
  }
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1);
    align-items: center;
  }
</style>
