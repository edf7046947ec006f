<script lang="ts">
  import LocateFixed from '@lucide/svelte/icons/locate-fixed';
  import Lock from '@lucide/svelte/icons/lock';
  import Search from '@lucide/svelte/icons/search';
  import CommandButton from '../controls/CommandButton.svelte';
  import { useEditor } from '../editor/context';
  import ExportButtons from './ExportButtons.svelte';
  import LiveSwitch from './LiveSwitch.svelte';
  import SnapControl from './SnapControl.svelte';
  import TimeReadout from './TimeReadout.svelte';
  import TransportButtons from './TransportButtons.svelte';

  const editor = useEditor();
</script>

<header aria-label="Toolbar" data-region>
  <div class="side">
    <h1>
      <strong class="one-line" title={editor.session.name}>{editor.session.name}</strong>
      {#if editor.session.edited}<span class="dim"><span class="spare">·</span> edited</span>{/if}
    </h1>
    <TransportButtons />
  </div>
  <TimeReadout />
  <div class="side end">
    <CommandButton command="follow" aria-label="Follow playhead">
      <LocateFixed size={15} />
    </CommandButton>
    <SnapControl />
    <CommandButton command="showLock" tone="warning">
      {#if editor.session.showLock}<span class="spare"><Lock size={13} /></span>{/if} Show lock
    </CommandButton>
    <LiveSwitch />
    <ExportButtons />
    <!-- A click must leave the focus on what the chosen command is to act on. -->
    <CommandButton
      command="palette"
      aria-label="Command palette"
      onmousedown={(event) => event.preventDefault()}
    >
      <Search size={15} />
    </CommandButton>
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    gap: var(--space-3);
    height: 52px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--surface-bar);
  }
  .side {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .side:not(.end) {
    min-width: 0;
  }
  .end {
    justify-content: end;
  }
  h1 {
    display: flex;
    gap: var(--space-1);
    width: 168px;
    min-width: 0;
    overflow: hidden;
    white-space: nowrap;
  }
  /* In a narrow window the clock gives up the middle, so that nothing overlaps. */
  @media (max-width: 1340px) {
    header {
      --size-clock: 18px;
      --clock-padding: 9px;
      --button-height: 28px;
      --button-padding: 6px;
      grid-template-columns: minmax(0, auto) auto auto;
      gap: var(--space-2);
    }
    .side {
      gap: var(--space-1);
    }
    h1 {
      flex-direction: column;
      gap: 0;
      line-height: 1.25;
    }
    h1 .dim {
      font-size: var(--size-small);
    }
    .spare {
      display: none;
    }
  }
  strong {
    font-weight: 600;
  }
</style>
