<!-- @component Shows a waiting import, or the dialog that the workspace asks for. Each opening starts afresh. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import DeleteAsset from '../assets/DeleteAsset.svelte';
  import { useEditor } from '../editor/context';
  import About from '../help/About.svelte';
  import ShortcutSheet from '../help/ShortcutSheet.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import DeleteOutput from '../outputs/DeleteOutput.svelte';
  import Palette from '../palette/Palette.svelte';
  import DeleteKeys from './DeleteKeys.svelte';
  import DeleteSequence from './DeleteSequence.svelte';
  import type { DialogId } from './DialogId';
  import InsertCue from './InsertCue.svelte';
  import InsertTime from './InsertTime.svelte';
  import NestSequence from './NestSequence.svelte';
  import RemoveTime from './RemoveTime.svelte';
  import ScaleTiming from './ScaleTiming.svelte';
  import SendSignal from './SendSignal.svelte';

  const DIALOGS: Record<DialogId, Component> = {
    palette: Palette,
    shortcuts: ShortcutSheet,
    about: About,
    insertCue: InsertCue,
    insertTime: InsertTime,
    removeTime: RemoveTime,
    scale: ScaleTiming,
    sendSignal: SendSignal,
    nestSequence: NestSequence,
    deleteSequence: DeleteSequence,
    deleteKeys: DeleteKeys,
    deleteAsset: DeleteAsset,
    deleteOutput: DeleteOutput,
  };

  const editor = useEditor();
  const { workspace } = editor;
  const Dialog = $derived(workspace.dialog && DIALOGS[workspace.dialog]);
</script>

{#if editor.waitingImport}
  {#key editor.waitingImport.id}<ImportDialog waiting={editor.waitingImport} />{/key}
{:else if Dialog}
  <Dialog />
{/if}
