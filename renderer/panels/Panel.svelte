<!-- @component The frame of one of the `Panels`: its tools go beside the tabs, its body below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { EditorCommandId } from '../../shared/ipc/editorCommands';
  import CommandButton from '../controls/CommandButton.svelte';

  interface Props {
    tools?: Snippet;
    /** What to say over the body while it has nothing to show. */
    emptyText?: string;
    /** A button under that text, to start with. */
    emptyButton?: { command: EditorCommandId; label: string };
    children: Snippet;
  }

  const { tools, emptyText, emptyButton, children }: Props = $props();
</script>

{#if tools}<div class="tools">{@render tools()}</div>{/if}
<div class="body">{@render children()}</div>
{#if emptyText}
  <div class="empty">
    <p class="dim">{emptyText}</p>
    {#if emptyButton}
      <CommandButton command={emptyButton.command}>{emptyButton.label}</CommandButton>
    {/if}
  </div>
{/if}

<style>
  .tools {
    --button-height: var(--control-height);
    --button-padding: var(--space-2);
    display: flex;
    grid-area: tools;
    gap: var(--space-2);
    align-items: center;
    justify-content: end;
    padding-right: var(--space-2);
  }
  /* Beside the tabs there is room for one tool, and then for none. */
  @container panels (width < 610px) {
    .tools:has(> :global(:nth-child(2))) {
      grid-area: below;
      padding: 0 var(--space-2) var(--space-1) var(--space-3);
    }
  }
  @container panels (width < 420px) {
    .tools {
      grid-area: below;
    }
  }
  .body {
    grid-area: body;
    border-top: 1px solid var(--line);
  }
  .empty {
    --button-height: var(--control-height);
    z-index: 1;
    display: grid;
    grid-area: body;
    gap: var(--space-2);
    justify-items: center;
    place-self: center;
    max-width: 44em;
    padding: 0 var(--space-4);
    overflow-wrap: anywhere;
    text-align: center;
    pointer-events: none;
  }
  .empty :global(button) {
    pointer-events: auto;
  }
</style>
