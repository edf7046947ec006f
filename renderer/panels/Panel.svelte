<!-- @component The frame of one of the `Panels`: its tools go beside the tabs, its body below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    tools?: Snippet;
    /** What to say over the body while it has nothing to show. */
    emptyText?: string;
    children: Snippet;
  }

  const { tools, emptyText, children }: Props = $props();
</script>

{#if tools}<div class="tools">{@render tools()}</div>{/if}
<div class="body">{@render children()}</div>
{#if emptyText}<p class="dim">{emptyText}</p>{/if}

<style>
  .tools {
    display: flex;
    grid-area: tools;
    gap: var(--space-3);
    align-items: center;
    justify-content: end;
    padding-right: var(--space-2);
  }
  /* There is no room beside the tabs. */
  @container panels (width < 610px) {
    .tools {
      grid-area: below;
      padding: 0 var(--space-2) var(--space-1) var(--space-3);
    }
  }
  .body {
    grid-area: body;
    border-top: 1px solid var(--line);
  }
  p {
    grid-area: body;
    place-self: center;
    padding: 0 var(--space-4);
    overflow-wrap: anywhere;
    text-align: center;
    pointer-events: none;
  }
</style>
