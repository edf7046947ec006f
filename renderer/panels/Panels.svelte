<!-- @component The tabbed area under the timeline. Only the panel on show exists. -->
<script lang="ts">
  import { Tabs } from 'bits-ui';
  import type { Component } from 'svelte';
  import type { EditorCommandId } from '../../shared/ipc/editorCommands';
  import CueList from '../cueList/CueList.svelte';
  import { useEditor } from '../editor/context';
  import type { PanelId } from '../editor/Workspace.svelte';
  import History from '../history/History.svelte';
  import MapPanel from '../map/MapPanel.svelte';
  import Monitor from '../monitor/Monitor.svelte';
  import OutputsPanel from '../outputs/OutputsPanel.svelte';
  import ProgressPanel from '../progress/ProgressPanel.svelte';
  import HoldBar from './HoldBar.svelte';

  const PANELS: Record<PanelId, { title: string; command: EditorCommandId; Content: Component }> = {
    cueList: { title: 'Cue list', command: 'showCueList', Content: CueList },
    monitor: { title: 'Monitor', command: 'showMonitor', Content: Monitor },
    history: { title: 'History', command: 'showHistory', Content: History },
    outputs: { title: 'Outputs', command: 'showOutputs', Content: OutputsPanel },
    progress: { title: 'Progress', command: 'showProgress', Content: ProgressPanel },
    map: { title: 'Map', command: 'showMap', Content: MapPanel },
  };

  const { playback, workspace } = useEditor();

  function show(id: string): void {
    workspace.panel = id as PanelId;
  }
</script>

<section aria-label="Panels" data-region>
  <Tabs.Root style="display: contents" bind:value={() => workspace.panel, show}>
    <Tabs.List class="tabs" aria-label="Panels">
      {#each Object.entries(PANELS) as [id, { title, command }] (id)}
        <Tabs.Trigger class="tab" value={id} data-tip={title} data-shortcut={command}>
          {title}
        </Tabs.Trigger>
      {/each}
    </Tabs.List>
    {#each Object.entries(PANELS) as [id, { Content }] (id)}
      {#if id === workspace.panel}
        <Tabs.Content style="display: contents" value={id} tabindex={-1}><Content /></Tabs.Content>
      {/if}
    {/each}
  </Tabs.Root>
  {#if playback.flow.hold}<HoldBar hold={playback.flow.hold} />{/if}
</section>

<style>
  section {
    container: panels / inline-size;
    display: grid;
    grid-template:
      'tabs tools' calc(var(--control-height) + var(--space-2))
      'below below' auto
      'body body' minmax(0, 1fr)
      'hold hold' auto / auto minmax(0, 1fr);
    height: 100%;
    background: var(--surface-panel);
  }
  section :global(.tabs) {
    display: flex;
    padding: 0 calc(var(--space-3) - var(--space-2));
  }
  section :global(.tab) {
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    outline-offset: calc(-1 * var(--space-1));
    color: var(--text-dim);
    white-space: nowrap;
  }
  section :global(.tab:is(:hover, [aria-selected='true'])) {
    color: var(--text);
  }
  section :global(.tab[aria-selected='true']) {
    background: linear-gradient(to top, var(--accent) 2px, transparent 0) content-box;
  }
</style>
