<!-- @component A button that reads as a link, for what a card can do. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const { children, ...rest }: HTMLButtonAttributes = $props();
</script>

<button type="button" {...rest}>{@render children?.()}</button>

<style>
  button {
    justify-self: end;
    padding: 0 var(--space-1);
    color: var(--accent-text);
  }
  button:hover:enabled {
    text-decoration: underline;
  }
  button:disabled {
    opacity: 0.45;
  }
</style>
