<!-- @component A button for an editor command, with its state and its shortcut as a tooltip. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { editorCommands, type EditorCommandId } from '../../shared/ipc/editorCommands';
  import { isChecked, isEnabled, runCommand } from '../editor/commands';
  import { useEditor } from '../editor/context';
  import Button from './Button.svelte';

  interface Props extends Omit<ComponentProps<typeof Button>, 'command'> {
    command: EditorCommandId;
  }

  const { command, ...rest }: Props = $props();
  const editor = useEditor();
  const label = $derived(editorCommands[command].label.replace('…', ''));
</script>

<Button
  title={label}
  shortcut={command}
  aria-pressed={isChecked(editor, command)}
  disabled={!isEnabled(editor, command)}
  onclick={() => runCommand(editor, command)}
  {...rest}
/>
