<!-- @component The stage as a pane of the editor. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Button from '../controls/Button.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { useEditor } from '../editor/context';
  import EmptyStage from './EmptyStage.svelte';
  import Stage from './Stage.svelte';

  const editor = useEditor();
  const displays = $derived(
    editor.stageWindow.displays.map(({ id, name }) => {
      const checked = id === editor.stageWindow.fullScreenOn;
      return {
        label: `Full Screen on ${name}`,
        checked,
        choose: () => void editor.request('showStage', { fullScreen: !checked, display: id }),
      };
    }),
  );
</script>

<section aria-label="Stage preview" data-region>
  <header>
    <h2>Stage</h2>
    <Button look="quiet" onclick={() => editor.request('showStage', {})}>
      {editor.stageWindow.isOpen ? 'Show window' : 'Open in window'}
    </Button>
    <MenuButton
      look="quiet"
      aria-label="Displays"
      title="Full screen on a display"
      entries={[displays, ...commandEntries(editor, [['stageWindow']])]}
    >
      <Maximize size={14} />
    </MenuButton>
  </header>
  <div><Stage source={editor}>{#snippet offer()}<EmptyStage />{/snippet}</Stage></div>
</section>

<style>
  /* In its own window, the audience would see this. */
  div:has(> :global(:focus-visible)) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  section {
    --picture-radius: var(--radius-small);
    display: grid;
    grid-template: calc(var(--control-height) + var(--space-2)) minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    background: var(--surface-panel);
  }
  header {
    display: flex;
    align-items: center;
    padding: 0 var(--space-1) 0 var(--space-3);
  }
  h2 {
    display: grid;
    align-items: center;
    align-self: stretch;
    margin-right: auto;
    background: linear-gradient(to top, var(--accent) 2px, transparent 0);
  }
  div {
    padding: var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
