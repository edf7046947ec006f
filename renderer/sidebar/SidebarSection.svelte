<!-- @component A list in the sidebar, under a heading with a button that adds to it. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import { editorCommands, type EditorCommandId } from '../../shared/ipc/editorCommands';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { useEditor } from '../editor/context';

  interface Props {
    title: string;
    add: EditorCommandId | { label: string; choices: readonly EditorCommandId[] };
    /** What the list is for, while it has nothing in it. */
    emptyText?: string;
    children: Snippet;
  }

  const { title, add, emptyText, children }: Props = $props();
  const editor = useEditor();
</script>

<div>
  <h2 class="caption">{title}</h2>
  {#if typeof add === 'string'}
    <CommandButton command={add} look="quiet" small aria-label={editorCommands[add].label}>
      <Plus size={12} />
    </CommandButton>
  {:else}
    <MenuButton
      entries={commandEntries(editor, [add.choices])}
      look="quiet"
      small
      aria-label={add.label}
    >
      <Plus size={12} />
    </MenuButton>
  {/if}
</div>
<ul aria-label={title}>{@render children()}</ul>
{#if emptyText}<p class="dim">{emptyText}</p>{/if}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 12px 10px var(--space-1) var(--space-3);
  }
  p {
    padding: 0 var(--space-3) var(--space-1);
    font-size: var(--size-small);
  }
</style>
