<script lang="ts">
  import { trackKinds } from '../../shared/model/track';
  import { counted } from '../../shared/wording/counted';
  import CommandButton from '../controls/CommandButton.svelte';
  import { shortcutText } from '../editor/shortcuts';
  import { useEditor } from '../editor/context';
  import GoButton from '../panels/GoButton.svelte';
  import Panel from '../panels/Panel.svelte';
  import CueGrid from './CueGrid.svelte';
  import CueSearch from './CueSearch.svelte';
  import { findItems } from './findItems';
  import KindMenu from './KindMenu.svelte';

  const editor = useEditor();
  let search = $state('');
  let grid: CueGrid | undefined = $state();

  const { listedKind } = $derived(editor.workspace);
  const kind = $derived(listedKind === 'all' ? undefined : listedKind);
  const noun = $derived(kind ? trackKinds[kind].noun : 'item');
  const all = $derived(findItems(editor.index, editor.sequence, kind));
  const hasCues = $derived(findItems(editor.index, editor.sequence, 'cues').count > 0);
  const wanted = $derived(search.trim());
  const rows = $derived(wanted ? findItems(editor.index, editor.sequence, kind, wanted) : all);
  const total = $derived(counted(all.count, noun));

  const { standby, hold } = $derived(editor.playback.flow);
  const isAtEnd = $derived(editor.isLoaded && hasCues && standby === undefined && !hold);

  const emptyText = $derived.by(() => {
    if (rows.count > 0) return undefined;
    if (all.count > 0) return `No label, track name or data contains “${wanted}”.`;
    if (kind !== 'cues') return `This sequence has no ${noun}s.`;
    const key = shortcutText('dropCue', editor.bridge.isMac);
    return `No cues yet. Press ${key} to add one, and it lines up here for GO.`;
  });
</script>

<Panel
  {emptyText}
  emptyButton={kind === 'cues' && !hasCues
    ? { command: 'dropCue', label: 'Add the first cue' }
    : undefined}
>
  {#snippet tools()}
    <span class="dim one-line" class:total={!wanted} aria-live={wanted ? 'polite' : 'off'}>
      {wanted ? `${rows.count.toLocaleString('en')} of ${total}` : total}
    </span>
    <div class="finder">
      <KindMenu />
      <CueSearch {noun} bind:text={search} onenter={() => grid?.enter()} />
    </div>
    <div class="operator">
      <span class="end" aria-live="polite">{isAtEnd ? 'End of list' : ''}</span>
      <CommandButton command="back" look="quiet">Back</CommandButton>
      <GoButton />
    </div>
  {/snippet}
  <!-- Each search, kind and sequence starts a list of its own, from the top. -->
  {#key `${editor.sequence.id} ${listedKind} ${wanted}`}<CueGrid bind:this={grid} {rows} />{/key}
</Panel>

<style>
  .finder {
    display: flex;
    flex: 1 0 9em;
    gap: var(--space-1);
    align-items: center;
    min-width: 0;
    max-width: 18em;
  }
  .operator {
    display: flex;
    flex: none;
    gap: var(--space-1);
    align-items: center;
    margin-left: calc(-1 * var(--space-1));
  }
  /* Beside the tabs there is room for the search field or the total, not both. */
  @container panels (610px <= width < 770px) {
    .total {
      width: 0;
    }
  }
  .end {
    color: var(--warning);
    white-space: nowrap;
  }
</style>
