<script lang="ts">
  import { untrack } from 'svelte';
  import { clamp } from '../../shared/timeline/time';
  import { useEditor } from '../editor/context';
  import { onScreenPixel } from '../styles/screenScale';
  import { playheadFollower } from './playheadFollower';

  const { viewport, playback, workspace } = useEditor();
  const follow = playheadFollower(viewport);
  const x = $derived(clamp(viewport.xOf(playback.position), -20, viewport.width + 20));

  $effect(() => {
    const { position, state } = playback;
    const isWanted = workspace.followsPlayhead && !workspace.isDragging;
    untrack(() => follow(position, state.status, isWanted));
  });
</script>

<div style:translate="{onScreenPixel(x)}px"></div>

<style>
  /* A border, as that is always a whole number of the screen's pixels wide. */
  div {
    position: absolute;
    inset: 23px auto 0 0;
    border-left: 1.5px solid var(--playhead);
    will-change: translate;
  }
  div::before {
    position: absolute;
    left: -6.6px;
    width: 12px;
    height: 9px;
    background: var(--playhead);
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    content: '';
  }
</style>
