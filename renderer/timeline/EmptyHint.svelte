<!-- @component Tells a newcomer what to do next, under a sequence or a track that is still empty. -->
<script lang="ts">
  import CommandButton from '../controls/CommandButton.svelte';
  import type { Scene } from './Scene.svelte';

  /** What the ruler and the hint take up, in pixels. */
  const ROOM_NEEDED = 150;

  const { scene }: { scene: Scene } = $props();
  const { editor } = $derived(scene);
  let height = $state(0);

  const track = $derived.by(() => {
    const { index, selection, sequence } = editor;
    const isBlank = index.itemCount(sequence) === 0;
    const inHand = selection.tracks[0] ?? (isBlank ? sequence.tracks[0] : undefined);
    if (!inHand || (inHand.kind === 'curve' && inHand.wave)) return undefined;
    return index.itemsOn(inHand).size === 0 ? inHand : undefined;
  });
  const kind = $derived(height - scene.height >= ROOM_NEEDED ? track?.kind : undefined);
</script>

<div
  class="hint"
  style:padding-top="{kind || scene.rows.length === 0 ? scene.height + 50 : 0}px"
  bind:clientHeight={height}
>
  {#if scene.rows.length === 0}
    <h2>Start with a track</h2>
    <p class="dim">Tracks hold the cues, curves, notes and sounds of your show.</p>
    <div class="buttons">
      <CommandButton command="addCueTrack" look="primary">Add a cue track</CommandButton>
      <CommandButton command="open">Open a project…</CommandButton>
      <CommandButton command="import">Import a file…</CommandButton>
      <CommandButton command="welcome">Examples</CommandButton>
    </div>
  {:else if kind === 'cues'}
    <h2>Now add a cue</h2>
    <p class="dim">
      Double-click a lane, or press <kbd>Space</kbd> to play and <kbd>M</kbd> to drop cues as you go.
    </p>
  {:else if kind === 'curve'}
    <h2>Now add a key</h2>
    <p class="dim">
      Double-click a lane, or press <kbd>K</kbd> to key the selected track at the playhead.
    </p>
  {:else if kind === 'notes'}
    <h2>Now add a note</h2>
    <p class="dim">
      Double-click the lane, higher for a higher note, or press <kbd>Shift</kbd>+<kbd>N</kbd> to add one
      at the playhead.
    </p>
  {:else if kind === 'audio'}
    <h2>Now add a sound</h2>
    <p class="dim">Drop a sound file on the lane, or double-click it to choose one.</p>
  {/if}
</div>

<style>
  .hint {
    display: grid;
    place-content: center;
    gap: var(--space-2);
    height: 100%;
    padding: var(--space-4);
    text-align: center;
  }
  h2 {
    font-size: var(--size-title);
    font-weight: 600;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    justify-self: center;
    gap: var(--space-2);
    margin-top: var(--space-2);
    pointer-events: auto;
  }
</style>
