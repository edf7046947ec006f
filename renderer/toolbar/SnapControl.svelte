<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { toMicros } from '../../shared/timeline/time';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import type { MenuEntry } from '../controls/menuEntries';
  import SplitButton from '../controls/SplitButton.svelte';
  import { useEditor } from '../editor/context';
  import type { Workspace } from '../editor/Workspace.svelte';
  import { NOTE_VALUES } from '../timeline/beatGrid';
  import { clockGrid, snapGrid } from '../timeline/grid';

  const STEPS = [0.01, 0.1, 0.25, 0.5, 1, 5].map(toMicros);

  const editor = useEditor();
  const { workspace } = editor;

  function entry(label: string, step: Workspace['snapStep']): MenuEntry {
    const choose = (): void => {
      workspace.snapStep = step;
      workspace.snaps = true;
    };
    return { label, checked: workspace.snapStep === step, choose };
  }
</script>

<SplitButton>
  <CommandButton command="snap">Snap {snapGrid(editor).name}</CommandButton>
  <MenuButton
    aria-label="Snap grid"
    entries={[
      [entry('Follow the zoom', 'auto')],
      [entry('1 frame', 'frame'), ...STEPS.map((step) => entry(clockGrid(step).name, step))],
      NOTE_VALUES.map((value) => entry(value, value)),
    ]}
  >
    <ChevronDown size={12} />
  </MenuButton>
</SplitButton>
