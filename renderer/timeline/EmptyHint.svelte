<!-- @component Tells a newcomer what to do next, until the sequence has something in it. -->
<script lang="ts">
  import CommandButton from '../controls/CommandButton.svelte';
  import { curveTracks } from '../editor/trackType';
  import type { Scene } from './Scene.svelte';

  const { scene }: { scene: Scene } = $props();
  const { editor } = $derived(scene);
  const curves = $derived(curveTracks(editor.sequence.tracks));
</script>

{#if editor.index.itemCount(editor.sequence) === 0 && !curves.some((track) => track.wave)}
  <div class="hint" style:padding-top="{scene.height + 50}px">
    {#if scene.rows.length === 0}
      <h2>Start with a track</h2>
      <p class="dim">
        Tracks hold the cues of your show. You can also drop a project, a MIDI file, subtitles or a
        cue sheet on this window.
      </p>
      <div class="buttons">
        <CommandButton command="addCueTrack" look="primary">Add a cue track</CommandButton>
        <CommandButton command="open">Open a project…</CommandButton>
        <CommandButton command="import">Import a file…</CommandButton>
      </div>
    {:else if curves.length === scene.rows.length}
      <h2>Now add a key</h2>
      <p class="dim">
        Double-click a lane, or press <kbd>K</kbd> to key the selected track at the playhead.
      </p>
    {:else}
      <h2>Now add a cue</h2>
      <p class="dim">
        Double-click a lane, or press <kbd>Space</kbd> to play and <kbd>M</kbd> to drop cues as you go.
      </p>
    {/if}
  </div>
{/if}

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
    justify-self: center;
    gap: var(--space-2);
    margin-top: var(--space-2);
    pointer-events: auto;
  }
</style>
