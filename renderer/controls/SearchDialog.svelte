<!-- @component A dialog that is a search field over what it finds. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Button from './Button.svelte';
  import Modal from './Modal.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'title' | 'width' | 'onclose'> {
    title: string;
    width: string;
    query: string;
    /** Must also put the focus back. */
    onclose: () => void;
    children: Snippet;
  }

  let { title, width, query = $bindable(), onclose, children, ...field }: Props = $props();
  const leaveFocus = (event: Event): void => event.preventDefault();
</script>

<Modal
  {onclose}
  class="search-dialog"
  style="width: min({width}, 94vw)"
  aria-label={title}
  onOpenAutoFocus={leaveFocus}
  onCloseAutoFocus={leaveFocus}
>
  <div class="search">
    <Search size={15} />
    <!-- It takes the focus at once, or the first letters typed would be lost. -->
    <input
      type="text"
      spellcheck="false"
      aria-label={field.placeholder}
      {...field}
      bind:value={query}
      {@attach (input: HTMLElement) => input.focus()}
    />
    <Button look="quiet" onclick={onclose}>Close</Button>
  </div>
  {@render children()}
</Modal>

<style>
  :global(.dialog.search-dialog) {
    top: 10vh;
    display: flex;
    flex-direction: column;
    max-height: 82vh;
    padding: 0;
    overflow: hidden;
  }
  .search {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
    color: var(--text-dim);
  }
  .search:has(input:focus) {
    border-color: var(--accent);
  }
  input {
    flex: 1;
    outline: none;
    color: var(--text);
    font-size: var(--size-title);
  }
</style>
