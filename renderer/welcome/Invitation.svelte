<!-- @component Says how to set a freshly opened example going, until it goes. -->
<script lang="ts">
  import { useEditor } from '../editor/context';

  const { playback, workspace } = useEditor();

  // The last project may still be reported as playing, so only a start counts.
  $effect(() => {
    if (playback.isPlaying) workspace.invitation = undefined;
  });
</script>

<div role="status">
  {#if workspace.invitation}<p>Press <kbd>Space</kbd> {workspace.invitation}</p>{/if}
</div>

<style>
  div {
    position: absolute;
    inset: auto 0 var(--space-4);
    display: grid;
    justify-content: center;
  }
  p {
    padding: 10px var(--space-4);
    border: 1px solid var(--go);
    border-radius: 2em;
    background: var(--surface-bar);
    box-shadow: var(--shadow);
    font-size: var(--size-title);
  }
  kbd {
    margin: 0 var(--space-1);
    padding: 2px 10px;
    background: var(--go);
    color: var(--text-on-colour);
    font: inherit;
    font-weight: 600;
  }
</style>
