<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { DEFAULT_PANE_SIZES } from '../shared/ipc/preferences';
  import Announcer from './announcements/Announcer.svelte';
  import RememberedPane from './controls/RememberedPane.svelte';
  import Tooltip from './controls/Tooltip.svelte';
  import Dialogs from './dialogs/Dialogs.svelte';
  import { provideEditor } from './editor/context';
  import type { Editor } from './editor/Editor.svelte';
  import { keepPreferences } from './editor/keepPreferences.svelte';
  import { routeCommands } from './editor/keyboard';
  import { reportMenuState } from './editor/menuState.svelte';
  import FileDrop from './FileDrop.svelte';
  import { keepFocus } from './focus/keepFocus';
  import { markClickedFocus } from './focus/markClickedFocus';
  import Inspector from './inspector/Inspector.svelte';
  import HeldHosts from './outputs/HeldHosts.svelte';
  import Panels from './panels/Panels.svelte';
  import Sidebar from './sidebar/Sidebar.svelte';
  import StagePreview from './stage/StagePreview.svelte';
  import NoticeStack from './statusBar/NoticeStack.svelte';
  import StatusBar from './statusBar/StatusBar.svelte';
  import Breadcrumb from './timeline/Breadcrumb.svelte';
  import Timeline from './timeline/Timeline.svelte';
  import Toolbar from './toolbar/Toolbar.svelte';
  import Welcome from './welcome/Welcome.svelte';

  const props: { editor: Editor } = $props();
  // svelte-ignore state_referenced_locally
  const editor = provideEditor(props.editor);
  reportMenuState(editor);
  keepPreferences(editor);
  let timeline: Timeline | undefined = $state();
  $effect(() => routeCommands(editor));
  $effect(keepFocus);
  $effect(markClickedFocus);

  /** Pixels for four rows of a list and the hold bar. Only dragging makes the panels shorter. */
  const ROOM_FOR_PANELS = 216;
  const leastPanelHeight = $derived(
    ROOM_FOR_PANELS * Math.min(1, editor.workspace.paneSizes.panels / DEFAULT_PANE_SIZES.panels),
  );
</script>

<div class="app" inert={editor.workspace.showsWelcome}>
  <div><Toolbar /><HeldHosts /></div>
  <main>
    <PaneGroup direction="horizontal">
      <RememberedPane name="sidebar" minSize={10} maxSize={25}>
        <Sidebar scene={timeline?.scene} />
      </RememberedPane>
      <PaneResizer class="divider" aria-label="Resize the sidebar" />
      <Pane>
        <PaneGroup direction="vertical">
          <Pane minSize={25}>
            <div class="timeline"><Breadcrumb /><Timeline bind:this={timeline} /></div>
          </Pane>
          <PaneResizer class="divider" aria-label="Resize the panels" />
          <RememberedPane
            name="panels"
            maxSize={75}
            minSize={10}
            style="min-height: {leastPanelHeight}px"
          >
            <PaneGroup direction="horizontal">
              <Pane minSize={40}><Panels /></Pane>
              <PaneResizer class="divider" aria-label="Resize the stage" />
              <RememberedPane name="stage" maxSize={60} minSize={20} collapsible>
                <StagePreview />
              </RememberedPane>
            </PaneGroup>
          </RememberedPane>
        </PaneGroup>
      </Pane>
      <PaneResizer class="divider" aria-label="Resize the inspector" />
      <RememberedPane name="inspector" minSize={16} maxSize={35} style="min-width: 256px">
        <Inspector />
      </RememberedPane>
    </PaneGroup>
  </main>
  <StatusBar />
</div>
{#if editor.workspace.showsWelcome}<Welcome />{/if}
<Dialogs />
<NoticeStack />
<Announcer />
<Tooltip />
<FileDrop scene={editor.workspace.showsWelcome ? undefined : timeline?.scene} />

<style>
  .app :global(:is([data-region], [data-entry]):focus-visible) {
    outline-offset: -2px;
  }
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  .timeline {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .timeline > :global(section) {
    grid-row: 2;
  }
  .app :global {
    .divider {
      position: relative;
      z-index: 2;
      flex: 0 0 1px;
      background: var(--line);
    }
    .divider:focus-visible {
      outline-offset: 0;
    }
    .divider::after {
      position: absolute;
      inset: -3px;
      content: '';
    }
    .divider:is(:hover, [data-active='pointer']) {
      background: var(--accent);
    }
  }
</style>
