<!-- @component Opens a file that is dropped anywhere on the window. -->
<script lang="ts">
  import { useEditor } from './editor/context';
  import {
    dropSoundFiles,
    hoverSoundFiles,
    leaveSoundFiles,
  } from './timeline/gestures/dropSoundFiles';
  import type { Scene } from './timeline/Scene.svelte';

  const { scene }: { scene: Scene | undefined } = $props();
  const editor = useEditor();
  let isOver = $state(false);
  let isPlacing = $state(false);

  function offer(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isOver = true;
    isPlacing = scene !== undefined && hoverSoundFiles(scene, event);
  }

  function leave(): void {
    isOver = false;
    if (scene) leaveSoundFiles(scene);
  }

  function take(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    isOver = false;
    if (files.length === 0) return;
    event.preventDefault();
    if (scene && dropSoundFiles(scene, event, files)) return;
    const path = files.length === 1 ? editor.bridge.pathOf(files[0]!) : '';
    if (path) void editor.request('open', { path });
    else editor.notices.show({ level: 'error', message: 'Drop one file, from a folder on disk.' });
  }
</script>

<svelte:window ondragenter={offer} ondragover={offer} ondrop={take} />

{#if isOver}
  <div role="presentation" style:opacity={isPlacing ? 0 : 1} ondragleave={leave}>Drop to open</div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 40;
    inset: 0;
    display: grid;
    place-content: center;
    outline: 2px dashed var(--accent);
    outline-offset: -12px;
    background: var(--surface-scrim);
    font-size: var(--size-clock);
  }
</style>
