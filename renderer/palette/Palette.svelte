<!-- @component Finds a command, an export format or a sequence by name. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { clamp } from '../../shared/timeline/time';
  import KeyCaps from '../controls/KeyCaps.svelte';
  import SearchDialog from '../controls/SearchDialog.svelte';
  import { useEditor } from '../editor/context';
  import { dialogOverFocus } from '../editor/dialogOverFocus';
  import { focusedField } from '../editor/focusedField';
  import { paletteEntries } from './paletteEntries';
  import type { PaletteEntry } from './PaletteEntry';
  import { search } from './search';

  const MOST_RECENT = 8;
  const MOST_SHOWN = 200;
  const PAGE = 10;

  const id = $props.id();
  const editor = useEditor();
  const { workspace } = editor;
  const field = focusedField();
  const close = dialogOverFocus(workspace);
  let query = $state('');
  let wantedRow = $state(0);
  const found = $derived(search(paletteEntries(editor, field), query).slice(0, MOST_SHOWN));
  const row = $derived(Math.min(wantedRow, found.length - 1));

  function choose(entry: PaletteEntry | undefined): void {
    if (!entry || entry.disabled) return;
    const others = workspace.recentCommands.filter((other) => other !== entry.id);
    workspace.recentCommands = [entry.id, ...others].slice(0, MOST_RECENT);
    close();
    entry.choose();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { length } = found;
    if (event.key === 'Enter') choose(found[row]);
    else if (length === 0) return;
    else if (event.key === 'ArrowDown') wantedRow = (row + 1) % length;
    else if (event.key === 'ArrowUp') wantedRow = (row + length - 1) % length;
    else if (event.key === 'PageDown') wantedRow = clamp(row + PAGE, 0, length - 1);
    else if (event.key === 'PageUp') wantedRow = clamp(row - PAGE, 0, length - 1);
    else return;
    event.preventDefault();
  }

  $effect(() => {
    void query;
    document.getElementById(`${id}-${row}`)?.scrollIntoView({ block: 'nearest' });
  });
</script>

<SearchDialog
  title="Command Palette"
  width="46em"
  placeholder="Search commands and sequences"
  role="combobox"
  aria-autocomplete="list"
  aria-expanded={found.length > 0}
  aria-controls={id}
  aria-activedescendant={found.length > 0 ? `${id}-${row}` : undefined}
  bind:query
  oninput={() => (wantedRow = 0)}
  {onkeydown}
  onclose={close}
>
  <!-- The search field keeps the focus, and works the list. -->
  <ul
    {id}
    role="listbox"
    aria-label="Commands"
    hidden={found.length === 0}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each found as entry, place (entry.id)}
      <!-- svelte-ignore a11y_click_events_have_key_events -->
      <li
        id="{id}-{place}"
        role="option"
        aria-selected={place === row}
        aria-disabled={entry.disabled}
        aria-checked={entry.checked}
        onpointermove={() => (wantedRow = place)}
        onclick={() => choose(entry)}
      >
        <span class="context dim">{entry.context}</span>
        <span class="one-line">{entry.label}</span>
        {#if entry.checked}<Check size={13} />{/if}
        <span class="keys">
          {#if entry.keys}<KeyCaps keys={entry.keys} />{/if}
        </span>
      </li>
    {/each}
  </ul>
  {#if found.length === 0}<p class="dim" role="status">No command or sequence matches.</p>{/if}
</SearchDialog>

<style>
  ul {
    max-height: calc(12.5 * var(--button-height));
    padding: var(--space-1);
    overflow-y: auto;
    scroll-padding: var(--space-1);
  }
  li {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    height: var(--button-height);
    padding: 0 10px;
    border-radius: var(--radius-small);
  }
  li[aria-selected='true'] {
    background: var(--accent-surface);
  }
  li[aria-selected='true'] .context {
    color: var(--accent-text);
  }
  li[aria-disabled='true'] > * {
    opacity: 0.45;
  }
  .context {
    flex: 0 0 8.2em;
  }
  .keys {
    display: flex;
    margin-left: auto;
  }
  p {
    padding: var(--space-4);
    text-align: center;
  }
</style>
