<script lang="ts">
  import { counted } from '../../shared/wording/counted';
  import CommandButton from '../controls/CommandButton.svelte';
  import { shortcutText } from '../editor/shortcuts';
  import { useEditor } from '../editor/context';
  import GoButton from '../panels/GoButton.svelte';
  import Panel from '../panels/Panel.svelte';
  import CueGrid from './CueGrid.svelte';
  import CueSearch from './CueSearch.svelte';
  import { findCues } from './findCues';

  const editor = useEditor();
  let search = $state('');
  let grid: CueGrid | undefined = $state();

  const all = $derived(findCues(editor.index, editor.sequence));
  const wanted = $derived(search.trim());
  const rows = $derived(wanted ? findCues(editor.index, editor.sequence, wanted) : all);
  const total = $derived(counted(all.count, 'cue'));

  const { standby, hold } = $derived(editor.playback.flow);
  const isAtEnd = $derived(editor.isLoaded && all.count > 0 && standby === undefined && !hold);

  const emptyText = $derived.by(() => {
    if (rows.count > 0) return undefined;
    if (all.count > 0) return `No label, track name or data contains “${wanted}”.`;
    const key = shortcutText('dropCue', editor.bridge.isMac);
    return `No cues yet. Press ${key} to add one, and it lines up here for GO.`;
  });
</script>

<Panel
  {emptyText}
  emptyButton={all.count === 0 ? { command: 'dropCue', label: 'Add the first cue' } : undefined}
>
  {#snippet tools()}
    <span class="dim one-line" class:total={!wanted} role="status">
      {wanted ? `${rows.count.toLocaleString('en')} of ${total}` : total}
    </span>
    <CueSearch bind:text={search} onenter={() => grid?.enter()} />
    <div class="operator">
      <span class="end" aria-live="polite">{isAtEnd ? 'End of list' : ''}</span>
      <CommandButton command="back" look="quiet">Back</CommandButton>
      <GoButton />
    </div>
  {/snippet}
  <!-- Each search and each sequence starts a list of its own, from the top. -->
  {#key `${editor.sequence.id} ${wanted}`}<CueGrid bind:this={grid} {rows} />{/key}
</Panel>

<style>
  .operator {
    --button-height: var(--control-height);
    display: flex;
    flex: none;
    gap: var(--space-1);
    align-items: center;
    margin-left: calc(-1 * var(--space-2));
  }
  /* Beside the tabs there is room for the search field or the total, not both. */
  @container panels (610px <= width < 740px) {
    .total {
      width: 0;
    }
  }
  .end {
    color: var(--warning);
    white-space: nowrap;
  }
</style>
