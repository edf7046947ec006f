<!-- @component Exports sequence JSON at a click, and offers the other formats beside that. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { EXPORT_FORMATS } from '../../shared/formats/exportFormats';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import SplitButton from '../controls/SplitButton.svelte';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
  const entries = EXPORT_FORMATS.map(({ name, extension, carries }) => ({
    label: name,
    detail: carries,
    choose: () => editor.exportAs(extension),
  }));
</script>

<SplitButton>
  <CommandButton command="export">Export</CommandButton>
  <MenuButton entries={[entries]} aria-label="Other formats" title="Export as">
    <ChevronDown size={13} />
  </MenuButton>
</SplitButton>
