<!-- @component Shows and edits the selected items, or else tracks, or else the sequence. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import { useEditor } from '../editor/context';
  import PropertyRow from './PropertyRow.svelte';
  import { Rejections } from './Rejections';
  import { sheetFor } from './sheetFor';

  const editor = useEditor();
  const rejections = new Rejections();
  const showLock = $derived(editor.session.showLock);
  const sheet = $derived(sheetFor(editor, editor.selection, showLock));
</script>

<aside aria-label="Inspector">
  <h2 class="caption">{sheet.title}</h2>
  <fieldset disabled={sheet.isReadOnly}>
    {#each sheet.properties as property (property.label)}
      {#if property.control === 'switch'}
        <Checkbox
          label={property.label}
          explanation={property.explanation}
          checked={property.value}
          ontoggle={(isOn) => editor.execute(property.command(isOn))}
        />
      {:else}
        <PropertyRow subject={sheet.subject} {property} {rejections} />
      {/if}
    {/each}
    {#if sheet.buttons}
      <div class="buttons">
        {#each sheet.buttons as { label, command } (label)}
          <Button disabled={!command} onclick={() => command && editor.execute(command)}>
            {label}
          </Button>
        {/each}
      </div>
    {/if}
  </fieldset>
  {#if sheet.note}<p role="status"><Lock size="1.2em" />{sheet.note}</p>{/if}
</aside>

<style>
  aside {
    height: 100%;
    padding: var(--space-3);
    overflow: hidden auto;
    background: var(--surface-panel);
  }
  fieldset {
    display: grid;
    gap: calc(var(--space-3) - var(--space-2));
    min-width: 0;
    margin: var(--space-2) 0 0;
    padding: 0;
    border: 0;
  }
  .buttons {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-2);
    margin-top: var(--space-2);
  }
  p {
    display: flex;
    gap: var(--space-2);
    margin-top: var(--space-3);
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--warning-surface);
    color: var(--warning);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }
</style>
