<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import type { MenuEntries } from './menuEntries';
  import MenuItems from './MenuItems.svelte';

  interface Props extends ComponentProps<typeof Button> {
    entries: MenuEntries;
  }

  const { entries, ...button }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}<Button {...props} {...button} />{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="menu"
      align="start"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      <MenuItems {entries} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
