<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { tick } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { ENDLESS, titleOf, type Sequence } from '../../shared/model/sequence';
  import { SECOND } from '../../shared/timeline/time';
  import { formatShortClock } from '../../shared/timeline/timeText';
  import { focusOnRequest } from '../controls/focusOnRequest';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor/context';
  import { hint } from '../timeline/hint';
  import SidebarRow from './SidebarRow.svelte';

  const { sequence, ...rest }: HTMLButtonAttributes & { sequence: Sequence } = $props();
  const editor = useEditor();
  const { playback, workspace } = editor;
  const isShown = $derived(sequence.id === editor.sequence.id);
  const status = $derived(sequence.id === editor.loaded.id ? playback.state.status : undefined);
  const seconds = $derived(Math.ceil(editor.index.durationOf(sequence) / SECOND));
  let item: HTMLElement;
  let isRenaming = $state(false);
  let hadFocus = false;

  $effect(() => {
    if (isShown) item.scrollIntoView({ block: 'nearest' });
  });

  $effect(() => {
    if (!isShown || workspace.wantsFocus !== 'sequenceName') return;
    hadFocus = item.contains(document.activeElement);
    isRenaming = true;
  });

  function rename(name: string): Promise<boolean> {
    return editor.execute({ type: 'changeSequence', sequence: sequence.id, changes: { name } });
  }

  async function endRenaming(): Promise<void> {
    isRenaming = false;
    await tick();
    if (hadFocus && document.activeElement?.contains(item)) item.querySelector('button')?.focus();
  }
</script>

<li
  bind:this={item}
  class:isRenaming
  {@attach hint(editor, 'Drag to reorder, or onto a track to nest · Double-click to rename')}
>
  {#if isRenaming}
    <TextField
      aria-label="Sequence name"
      value={sequence.name}
      oncommit={rename}
      onleave={endRenaming}
      {@attach focusOnRequest(workspace, 'sequenceName')}
    />
  {:else}
    <SidebarRow
      {...rest}
      name={titleOf(sequence)}
      aria-current={isShown}
      tabindex={isShown ? 0 : -1}
      ondblclick={() => (workspace.wantsFocus = 'sequenceName')}
    >
      {#if status === 'playing'}
        <Play size={10} color="var(--go)" fill="var(--go)" role="img" aria-label="Playing" />
      {:else if status === 'waiting'}
        <Hourglass size={10} color="var(--warning)" role="img" aria-label="Waiting" />
      {:else if status === 'paused' && !isShown}
        <Pause
          size={10}
          color="var(--warning)"
          fill="var(--warning)"
          role="img"
          aria-label="Paused"
        />
      {/if}
      <span class="figures dim">
        {sequence.loops === ENDLESS ? '∞' : formatShortClock(seconds * SECOND)}
      </span>
    </SidebarRow>
  {/if}
</li>

<style>
  .isRenaming {
    height: 27px;
    padding: 0 5px;
  }
</style>
