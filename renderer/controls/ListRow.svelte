<!-- @component A row of a `VirtualList`. Its children are its cells. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    /** From 0. */
    row: number;
    /** Whether the keys move on from this row. */
    isCursor?: boolean;
  }

  const { row, isCursor = false, children, ...rest }: Props = $props();
</script>

<div role="row" aria-rowindex={row + 1} {...rest} class:cursor={isCursor}>
  {@render children?.()}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: var(--columns);
    gap: var(--space-2);
    align-items: center;
    height: var(--row-height);
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line-grid);
    white-space: nowrap;
  }
  div[aria-selected='false']:hover {
    background: var(--accent-wash);
  }
  div[aria-selected='true'] {
    background: var(--surface-selected);
    box-shadow: inset 2px 0 var(--accent);
  }
  .cursor {
    outline: 2px solid var(--cursor-colour, transparent);
    outline-offset: -2px;
  }
</style>
