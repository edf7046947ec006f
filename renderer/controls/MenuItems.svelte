<!-- @component The inside of a drop-down or context menu. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu as Menu } from 'bits-ui';
  import type { MenuEntries, MenuEntry } from './menuEntries';

  const { entries }: { entries: MenuEntries } = $props();
</script>

{#snippet face(entry: MenuEntry)}
  <span class="tick">
    {#if entry.checked}<Check size={13} />{/if}
  </span>
  <span class="label">
    {entry.label}{#if entry.detail}<small class="dim">{entry.detail}</small>{/if}
  </span>
  <span class="dim" aria-hidden="true">{entry.shortcut}</span>
{/snippet}

{#each entries as group, place (place)}
  {#if place > 0}<Menu.Separator class="menu-separator" />{/if}
  {#each group as entry, row (row)}
    {@const item = { class: 'menu-item', disabled: entry.disabled, onSelect: () => entry.choose() }}
    {#if entry.checked === undefined}
      <Menu.Item {...item}>{@render face(entry)}</Menu.Item>
    {:else}
      <Menu.CheckboxItem {...item} checked={entry.checked}>{@render face(entry)}</Menu.CheckboxItem>
    {/if}
  {/each}
{/each}

<style>
  :global {
    .menu {
      z-index: 20;
      min-width: 150px;
      max-height: var(--bits-floating-available-height);
      padding: var(--space-1);
      overflow-y: auto;
      border: 1px solid var(--line-strong);
      border-radius: var(--radius-large);
      outline: none;
      background: var(--surface-bar);
      box-shadow: var(--shadow);
    }
    .menu-item {
      display: flex;
      align-items: center;
      min-height: var(--control-height);
      padding: 0 var(--space-2) 0 var(--space-1);
      border-radius: var(--radius-small);
      outline: none;
    }
    .menu-item[data-highlighted] {
      background: var(--accent-surface);
    }
    .menu-item[data-disabled] {
      opacity: 0.45;
    }
    .menu-separator {
      margin: var(--space-1);
      border-top: 1px solid var(--line);
    }
  }
  small {
    display: block;
    font-size: var(--size-small);
  }
  .label:has(small) {
    padding-block: var(--space-1);
  }
  .tick {
    width: 19px;
  }
  .label {
    flex: 1;
    margin-right: var(--space-4);
    white-space: nowrap;
  }
</style>
