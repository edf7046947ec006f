<!-- @component An entry in a section of the sidebar: its name, with its children to the right. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const {
    name,
    tip = name,
    children,
    ...rest
  }: HTMLButtonAttributes & { name: string; tip?: string } = $props();
</script>

<button type="button" {...rest}>
  <span class="name one-line" title={tip}>{name}</span>
  {@render children?.()}
</button>

<style>
  button {
    container-type: inline-size;
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: 27px;
    padding: 0 var(--space-3);
    text-align: left;
  }
  button:hover {
    background: var(--surface-raised);
  }
  button[aria-current='true'] {
    background: var(--surface-selected);
    box-shadow: inset 2px 0 var(--accent);
  }
  .name {
    flex: 1;
  }
  /* In a narrow sidebar the name comes before the length, size or protocol. */
  @container (width < 125px) {
    button > :global(.dim) {
      display: none;
    }
  }
</style>
