<script lang="ts">
  import type { Command } from '../../shared/document/commands';
  import { attempt } from '../controls/attempt';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor/context';
  import Panel from '../panels/Panel.svelte';
  import { pitchesText, readPitches, readSpeed } from './mapText';

  const EMPTY = 'No map yet. Import a GeoJSON file to play its shapes as notes.';

  const editor = useEditor();
  const { map, id: sequence } = $derived(editor.sequence);

  async function change(command: () => Command): Promise<void> {
    const { value, problem } = attempt(command);
    if (problem === undefined) await editor.execute(value);
    else editor.notices.show({ level: 'error', message: problem });
  }
</script>

<Panel
  emptyText={map ? undefined : EMPTY}
  emptyButton={{ command: 'import', label: 'Import a map…' }}
>
  {#if map}
    <div class="columns">
      {#await import('./MapView.svelte') then { default: MapView }}<MapView {map} />{/await}
      <div class="settings">
        <label title="Degrees of longitude a second">
          <span class="dim">Speed, °/s</span>
          <TextField
            value={String(map.speed)}
            oncommit={(text) =>
              change(() => ({ type: 'changeMapSpeed', sequence, speed: readSpeed(text) }))}
          />
        </label>
        <label title="The pitches of the southernmost and northernmost notes, such as C3 to C6">
          <span class="dim">Pitches</span>
          <TextField
            placeholder="By latitude"
            value={pitchesText(map.pitches)}
            oncommit={(text) =>
              change(() => ({ type: 'changeMapPitches', sequence, pitches: readPitches(text) }))}
          />
        </label>
      </div>
    </div>
  {/if}
</Panel>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 116px;
    height: 100%;
  }
  .settings {
    display: grid;
    grid-column: 2;
    gap: var(--space-2);
    align-content: start;
    padding: var(--space-2);
    border-left: 1px solid var(--line);
    overflow-y: auto;
  }
  label {
    display: grid;
    gap: var(--space-1);
  }
</style>
