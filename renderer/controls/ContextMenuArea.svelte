<!-- @component Gives what it holds a context menu. It takes no room of its own in the layout. -->
<script lang="ts">
  import { ContextMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { MenuEntries } from './menuEntries';
  import MenuItems from './MenuItems.svelte';

  interface Props {
    /** Asked for while the menu is open, after the content's own `contextmenu` handlers have run. */
    entries: () => MenuEntries;
    isOpen?: boolean;
    children: Snippet;
  }

  let { entries, isOpen = $bindable(false), children }: Props = $props();
</script>

<ContextMenu.Root bind:open={isOpen}>
  <ContextMenu.Trigger style="display: contents">{@render children()}</ContextMenu.Trigger>
  <ContextMenu.Portal>
    <ContextMenu.Content class="menu" align="start" collisionPadding={8} preventScroll={false}>
      <MenuItems entries={entries()} />
    </ContextMenu.Content>
  </ContextMenu.Portal>
</ContextMenu.Root>
