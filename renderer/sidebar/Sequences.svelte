<script lang="ts">
  import { tick } from 'svelte';
  import type { EditorCommandId, MenuGroups } from '../../shared/ipc/editorCommands';
  import type { Sequence } from '../../shared/model/sequence';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { placeAfterKey } from '../controls/placeAfterKey';
  import { runCommand } from '../editor/commands';
  import { useEditor } from '../editor/context';
  import { drag } from '../timeline/gestures/drag';
  import type { Scene } from '../timeline/Scene.svelte';
  import { dragSequence } from './dragSequence';
  import { ROW_KEYS } from './rowKeys';
  import SequenceRow from './SequenceRow.svelte';
  import SidebarSection from './SidebarSection.svelte';

  const MENU: MenuGroups = [
    ['renameSequence', 'duplicateSequence', 'addSequence'],
    ['moveSequenceUp', 'moveSequenceDown'],
    ['deleteSequence'],
  ];
  const KEYS = `${ROW_KEYS} F2 Enter Delete Backspace`;
  const COMMANDS: Partial<Record<string, EditorCommandId>> = {
    'Alt+ArrowUp': 'moveSequenceUp',
    'Alt+ArrowDown': 'moveSequenceDown',
    F2: 'renameSequence',
    Enter: 'renameSequence',
    Delete: 'deleteSequence',
    Backspace: 'deleteSequence',
  };

  const { scene }: { scene: Scene | undefined } = $props();
  const editor = useEditor();
  const all = $derived(editor.index.project.sequences);
  /** The order that a drag would leave. */
  let preview: readonly Sequence[] | undefined = $state.raw();
  let section: HTMLElement;

  function show({ id }: Sequence): void {
    editor.showSequence(id);
    editor.selection.clear();
  }

  function press(event: MouseEvent, sequence: Sequence): void {
    // The keys stay with the timeline, or a Delete meant for a cue could take the sequence.
    event.preventDefault();
    if (event.button !== 0 || !scene) return;
    const list = section.querySelector('ul')!;
    drag(
      scene,
      event,
      dragSequence(scene, sequence, list, (order) => (preview = order)),
    );
  }

  async function onKeyDown(event: KeyboardEvent, sequence: Sequence): Promise<void> {
    if (event.ctrlKey || event.metaKey) return;
    const next = placeAfterKey(event.key, all.indexOf(sequence), all.length);
    const command = COMMANDS[`${event.altKey ? 'Alt+' : ''}${event.key}`];
    // An undo or the show may have put another on show, but the keys are for the row in focus.
    if (command) editor.showSequence(sequence.id);
    if (command && !event.repeat) runCommand(editor, command);
    else if (next !== undefined && !event.altKey) show(all[next]!);
    else return;
    event.preventDefault();
    await editor.pendingEdit;
    if (!editor.workspace.dialog) await focusShown();
  }

  async function focusShown(): Promise<void> {
    await tick();
    section.querySelector<HTMLElement>('[aria-current=true]')?.focus();
  }
</script>

<div bind:this={section}>
  <ContextMenuArea entries={() => commandEntries(editor, MENU)}>
    <SidebarSection title="Sequences" add="addSequence">
      {#each preview ?? all as sequence (sequence.id)}
        <SequenceRow
          {sequence}
          data-keys={editor.selection.tracks.length === 0 ? KEYS : undefined}
          onmousedown={(event) => press(event, sequence)}
          onclick={() => show(sequence)}
          oncontextmenu={() => show(sequence)}
          onkeydown={(event) => onKeyDown(event, sequence)}
        />
      {/each}
    </SidebarSection>
  </ContextMenuArea>
</div>
