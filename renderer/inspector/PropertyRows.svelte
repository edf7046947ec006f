<script lang="ts">
  import Checkbox from '../controls/Checkbox.svelte';
  import { useEditor } from '../editor/context';
  import CardButton from './CardButton.svelte';
  import PropertyRow from './PropertyRow.svelte';
  import type { Rejections } from './Rejections';
  import type { Property } from './Sheet';

  interface Props {
    subject: string;
    properties: readonly Property[];
    rejections: Rejections;
    isReadOnly: boolean;
  }

  const { subject, properties, rejections, isReadOnly }: Props = $props();
  const editor = useEditor();
</script>

<fieldset disabled={isReadOnly}>
  {#each properties as property (property.label)}
    {#if property.control === 'switch'}
      <Checkbox
        label={property.label}
        explanation={property.explanation}
        checked={property.value}
        ontoggle={(isOn) => editor.execute(property.command(isOn))}
      />
    {:else if property.control === 'button'}
      <CardButton onclick={() => editor.execute(property.command())}>{property.label}</CardButton>
    {:else if property.control === 'request'}
      <CardButton onclick={() => property.press(editor)}>{property.label}</CardButton>
    {:else}
      <PropertyRow {subject} {property} {rejections} />
    {/if}
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    gap: calc(var(--space-3) - var(--space-2));
    min-width: 0;
    margin: var(--space-2) 0 0;
    padding: 0;
    border: 0;
  }
</style>
