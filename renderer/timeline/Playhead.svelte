<script lang="ts">
  import { untrack } from 'svelte';
  import { clamp } from '../../shared/timeline/time';
  import { useEditor } from '../editor/context';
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

<div style:translate="{x}px"></div>

<style>
  div {
    position: absolute;
    inset: 23px auto 0 -0.25px;
    width: 1.5px;
    background: var(--playhead);
    will-change: translate;
  }
  div::before {
    position: absolute;
    left: -5.25px;
    width: 12px;
    height: 9px;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    content: '';
  }
</style>
