<script lang="ts">
  import type { Command } from '../../shared/document/commands';
  import { attempt } from '../controls/attempt';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor/context';
  import Panel from '../panels/Panel.svelte';
  import { pitchesText, readPitches, readSpeed } from './mapText';

  const EMPTY =
    'This sequence has no map. Import a GeoJSON file, or drop one on the window, to play its shapes from west to east.';

  const editor = useEditor();
  const { map, id: sequence } = $derived(editor.sequence);
  const hasMap = $derived(map !== undefined);

  async function change(command: () => Command): Promise<void> {
    const { value, problem } = attempt(command);
    if (problem === undefined) await editor.execute(value);
    else editor.notices.show({ level: 'error', message: problem });
  }
</script>

{#snippet tools()}
  <label title="Degrees of longitude a second">
    <span class="dim">Speed</span>
    <TextField
      style="width: 56px"
      value={String(map?.speed)}
      oncommit={(text) =>
        change(() => ({ type: 'changeMapSpeed', sequence, speed: readSpeed(text) }))}
    />
    <span class="dim">°/s</span>
  </label>
  <label title="The pitches of the southernmost and northernmost notes, such as C3 to C6">
    <span class="dim">Pitches</span>
    <TextField
      style="width: 92px"
      placeholder="By latitude"
      value={pitchesText(map?.pitches)}
      oncommit={(text) =>
        change(() => ({ type: 'changeMapPitches', sequence, pitches: readPitches(text) }))}
    />
  </label>
{/snippet}

<Panel tools={hasMap ? tools : undefined} emptyText={hasMap ? undefined : EMPTY}>
  {#if hasMap}
    {#await import('./MapView.svelte') then { default: MapView }}
      {#if map}<MapView {map} />{/if}
    {/await}
  {/if}
</Panel>

<style>
  label {
    display: flex;
    gap: var(--space-1);
    align-items: center;
  }
</style>
