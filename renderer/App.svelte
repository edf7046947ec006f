<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import Dialogs from './dialogs/Dialogs.svelte';
  import { provideEditor } from './editor/context';
  import type { Editor } from './editor/Editor.svelte';
  import { routeCommands } from './editor/keyboard';
  import { reportMenuState } from './editor/menuState.svelte';
  import FileDrop from './FileDrop.svelte';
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

  const props: { editor: Editor } = $props();
  // svelte-ignore state_referenced_locally
  const editor = provideEditor(props.editor);
  reportMenuState(editor);
  let timeline: Timeline | undefined = $state();
  $effect(() => routeCommands(editor));
</script>

<div class="app">
  <div><Toolbar /><HeldHosts /></div>
  <main>
    <PaneGroup direction="horizontal">
      <Pane defaultSize={13.5} minSize={10} maxSize={25}><Sidebar scene={timeline?.scene} /></Pane>
      <PaneResizer class="divider" aria-label="Resize the sidebar" />
      <Pane>
        <PaneGroup direction="vertical">
          <Pane minSize={25}>
            <div class="timeline"><Breadcrumb /><Timeline bind:this={timeline} /></div>
          </Pane>
          <PaneResizer class="divider" aria-label="Resize the panels" />
          <Pane defaultSize={28} minSize={10}>
            <PaneGroup direction="horizontal">
              <Pane minSize={40}><Panels /></Pane>
              <PaneResizer class="divider" aria-label="Resize the stage" />
              <Pane defaultSize={32} minSize={20} collapsible><StagePreview /></Pane>
            </PaneGroup>
          </Pane>
        </PaneGroup>
      </Pane>
      <PaneResizer class="divider" aria-label="Resize the inspector" />
      <Pane defaultSize={19} minSize={16} maxSize={35} style="min-width: 250px"><Inspector /></Pane>
    </PaneGroup>
  </main>
  <StatusBar />
</div>
<Dialogs />
<NoticeStack />
<FileDrop scene={timeline?.scene} />

<style>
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
