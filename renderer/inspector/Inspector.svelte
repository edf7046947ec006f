<!-- @component Shows and edits the selected items, tracks or output, or else the sequence. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import Button from '../controls/Button.svelte';
  import { useEditor } from '../editor/context';
  import Cards from './Cards.svelte';
  import PropertyRows from './PropertyRows.svelte';
  import { Rejections } from './Rejections';
  import { sheetFor } from './sheetFor';

  const editor = useEditor();
  const rejections = new Rejections();
  const showLock = $derived(editor.session.showLock);
  const sheet = $derived(sheetFor(editor, editor.selection, showLock, editor.playback.midiPorts));
  const { subject, isReadOnly = false } = $derived(sheet);
</script>

<aside aria-label="Inspector" data-region>
  <h2 class="caption">{sheet.title}</h2>
  <PropertyRows {subject} properties={sheet.properties} {rejections} {isReadOnly} />
  {#each sheet.lists ?? [] as list (list.title)}
    <Cards {subject} {list} {rejections} {isReadOnly}>
      {#snippet inside(card, inner)}
        <Cards subject={card} list={inner} {rejections} {isReadOnly} />
      {/snippet}
    </Cards>
  {/each}
  {#if sheet.buttons}
    <div class="buttons">
      {#each sheet.buttons as { label, command } (label)}
        <Button
          disabled={isReadOnly || !command}
          onclick={() => command && editor.execute(command)}
        >
          {label}
        </Button>
      {/each}
    </div>
  {/if}
  {#if sheet.note}<p role="status"><Lock size="1.2em" />{sheet.note}</p>{/if}
</aside>

<style>
  aside {
    height: 100%;
    padding: var(--space-3);
    overflow: hidden auto;
    background: var(--surface-panel);
  }
  .buttons {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-2);
    margin-top: var(--space-3);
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
