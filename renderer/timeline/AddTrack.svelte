<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import MenuButton from '../controls/MenuButton.svelte';
  import { runCommand } from '../editor/commands';
  import { addCurve } from '../editor/commands/curves';
  import { useEditor } from '../editor/context';
  import { CURVE_TYPES, READY_CURVES } from '../editor/curveChoices';
  import { shortcutText } from '../editor/shortcuts';

  const editor = useEditor();
  const { isMac } = editor.bridge;
  const cues = {
    label: 'Cues',
    shortcut: shortcutText('addCueTrack', isMac),
    choose: () => runCommand(editor, 'addCueTrack'),
  };
  const notes = { label: 'Notes', choose: () => runCommand(editor, 'addNoteTrack') };
  const audio = { label: 'Audio', choose: () => runCommand(editor, 'addAudioTrack') };
  const curves = CURVE_TYPES.map((type) => ({
    label: `${READY_CURVES[type].label} Curve`,
    shortcut: type === 'number' ? shortcutText('addCurveTrack', isMac) : '',
    choose: () => void addCurve(editor, type),
  }));
</script>

<MenuButton
  look="link"
  title="Add a track. To add a cue track at once:"
  shortcut="addCueTrack"
  entries={[[cues, notes, audio], curves]}
>
  <Plus size={12} /> Add track
</MenuButton>
