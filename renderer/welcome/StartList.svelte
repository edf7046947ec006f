<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Import from '@lucide/svelte/icons/import';
  import Plus from '@lucide/svelte/icons/plus';
  import { runCommand } from '../editor/commands';
  import { useEditor } from '../editor/context';
  import { shortcutText } from '../editor/shortcuts';
  import WelcomeRow from './WelcomeRow.svelte';

  const STARTS = [
    { command: 'newProject', Icon: Plus, label: 'Empty project' },
    { command: 'open', Icon: FolderOpen, label: 'Open…' },
    { command: 'import', Icon: Import, label: 'Import…' },
  ] as const;

  const editor = useEditor();
</script>

<ul aria-label="Start">
  {#each STARTS as { command, Icon, label } (command)}
    <WelcomeRow {Icon} {label} onclick={() => runCommand(editor, command)}>
      {shortcutText(command, editor.bridge.isMac)}
    </WelcomeRow>
  {/each}
</ul>
<p class="dim">Or drop a file here: MIDI, subtitles, a cue sheet or a map.</p>

<style>
  p {
    margin-top: var(--space-2);
  }
</style>
