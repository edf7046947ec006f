<!-- @component The sidebar's section of outputs. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { addOutputCommands, type MenuGroups } from '../../shared/ipc/editorCommands';
  import { PROTOCOLS } from '../../shared/model/protocols';
  import { titleOf } from '../../shared/model/sequence';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { placeAfterKey } from '../controls/placeAfterKey';
  import { runCommand } from '../editor/commands';
  import { useEditor } from '../editor/context';
  import { focusRow, ROW_KEYS } from '../sidebar/rowKeys';
  import SidebarRow from '../sidebar/SidebarRow.svelte';
  import SidebarSection from '../sidebar/SidebarSection.svelte';
  import { conditionOf } from './condition';
  import StatusDot from './StatusDot.svelte';

  const ADD = Object.values(addOutputCommands);
  const MENU: MenuGroups = [['renameOutput', 'deleteOutput'], ADD, ['showOutputs']];
  const KEYS = `${ROW_KEYS} Delete Backspace`;

  const editor = useEditor();
  const { selection, playback } = editor;
  const all = $derived(editor.index.project.outputs);
  let section: HTMLElement;

  async function onKeyDown(event: KeyboardEvent, place: number): Promise<void> {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = placeAfterKey(event.key, place, all.length);
    const deletes = (event.key === 'Delete' || event.key === 'Backspace') && !event.repeat;
    if (next === undefined && !deletes) return;
    event.preventDefault();
    await (next === undefined ? deleteAt(place) : moveTo(next));
  }

  async function moveTo(place: number): Promise<void> {
    selection.selectOutput(all[place]!.id);
    await tick();
    focusRow(section, place);
  }

  /** Nothing has gone yet if the command is disabled, is refused or asks first. */
  async function deleteAt(place: number): Promise<void> {
    const count = all.length;
    runCommand(editor, 'deleteOutput');
    await editor.pendingEdit;
    if (all.length < count && all.length > 0) await moveTo(Math.min(place, all.length - 1));
  }
</script>

<div bind:this={section}>
  <ContextMenuArea entries={() => commandEntries(editor, MENU)}>
    <SidebarSection
      title="Outputs"
      add={{ label: 'Add Output', choices: ADD }}
      emptyText={all.length === 0 ? 'Desks, synths and lights. Click + to send to one.' : undefined}
    >
      {#each all as output, place (output.id)}
        {@const { tone, words } = conditionOf(output.id, playback.outputs)}
        {@const select = (): void => selection.selectOutput(output.id)}
        <li>
          <SidebarRow
            name={titleOf(output)}
            title={words}
            aria-current={output === selection.output}
            tabindex={output === (selection.output ?? all[0]) ? 0 : -1}
            data-keys={selection.tracks.length === 0 ? KEYS : undefined}
            onclick={select}
            oncontextmenu={select}
            ondblclick={() => runCommand(editor, 'renameOutput')}
            onkeydown={(event) => onKeyDown(event, place)}
          >
            <span class="dim">{PROTOCOLS[output.protocol].name}</span>
            <StatusDot {tone} role="img" aria-label={words} />
          </SidebarRow>
        </li>
      {/each}
    </SidebarSection>
  </ContextMenuArea>
</div>
