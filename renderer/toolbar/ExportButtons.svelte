<!-- @component Exports sequence JSON at a click, and offers the other formats beside that. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { EXPORT_FORMATS } from '../../shared/formats/exportFormats';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
  const entries = EXPORT_FORMATS.map(({ name, extension, carries }) => ({
    label: name,
    detail: carries,
    choose: () => editor.exportAs(extension),
  }));
</script>

<div>
  <CommandButton command="export">Export</CommandButton>
  <MenuButton entries={[entries]} aria-label="Other formats" title="Export as">
    <ChevronDown size={13} />
  </MenuButton>
</div>

<style>
  div {
    display: flex;
    gap: 1px;
  }
  div > :global(button:first-child) {
    border-radius: var(--radius) 0 0 var(--radius);
  }
  div > :global(button:last-child) {
    min-width: 20px;
    padding: 0;
    border-radius: 0 var(--radius) var(--radius) 0;
  }
</style>
