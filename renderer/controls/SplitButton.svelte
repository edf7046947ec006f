<!-- @component Joins a button and the menu button after it into one shape. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div {
    display: flex;
    gap: 1px;
  }
  div > :global(button:first-of-type) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  div > :global(button:last-of-type) {
    min-width: 20px;
    padding: 0;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
</style>
