<!-- @component A panel with a list that follows its newest entry, until it is scrolled back. -->
<script lang="ts" generics="Entry">
  import { untrack, type Snippet } from 'svelte';
  import Button from '../controls/Button.svelte';
  import ListRow from '../controls/ListRow.svelte';
  import { ListScroll } from '../controls/ListScroll.svelte';
  import VirtualList from '../controls/VirtualList.svelte';
  import Panel from '../panels/Panel.svelte';

  interface Props {
    label: string;
    /** Oldest first. */
    entries: readonly Entry[];
    columns: string;
    emptyText: string;
    summary: Snippet;
    cells: Snippet<[Entry]>;
    /** The tools that come last. */
    children: Snippet;
  }

  const { label, entries, columns, emptyText, summary, cells, children }: Props = $props();
  /** The entries as they were when the person scrolled back, so that they keep still to be read. */
  let held: readonly Entry[] | undefined = $state.raw();
  const log = $derived(held ?? entries);
  const scroll = new ListScroll(() => log.length);

  $effect(() => {
    if (entries.length === 0) held = undefined;
  });

  $effect(() => {
    if (!held && log.length > 0 && scroll.height > 0) untrack(() => scroll.reveal(log.length - 1));
  });
</script>

<Panel emptyText={log.length === 0 ? emptyText : undefined}>
  {#snippet tools()}
    {@render summary()}
    {#if held}<Button look="link" onclick={() => (held = undefined)}>Show newest</Button>{/if}
    {@render children()}
  {/snippet}
  <VirtualList
    {scroll}
    {columns}
    aria-label={label}
    aria-rowcount={log.length}
    onscrolled={() => (held = scroll.isAtEnd ? undefined : log)}
  >
    {#each log.slice(scroll.firstRow, scroll.endRow) as entry, place (place)}
      <ListRow row={scroll.firstRow + place}>{@render cells(entry)}</ListRow>
    {/each}
  </VirtualList>
</Panel>
