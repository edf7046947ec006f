<!-- @component Takes files dropped on the window: sounds and images are assets, the rest open or are imported. -->
<script lang="ts">
  import { assetKindOf } from '../shared/assets/assetTypes';
  import { useEditor } from './editor/context';
  import {
    dropAssetFiles,
    hoverAssetFiles,
    leaveAssetFiles,
  } from './timeline/gestures/dropAssetFiles';
  import type { Scene } from './timeline/Scene.svelte';

  const { scene }: { scene: Scene | undefined } = $props();
  const editor = useEditor();
  let isOver = $state(false);
  let isPlacing = $state(false);

  function offer(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isOver = true;
    isPlacing = scene !== undefined && hoverAssetFiles(scene, event);
  }

  function leave(): void {
    isOver = false;
    if (scene) leaveAssetFiles(scene);
  }

  function take(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    isOver = false;
    if (files.length === 0) return;
    event.preventDefault();
    if (scene && dropAssetFiles(scene, event, files)) return;
    const paths = files.map((file) => editor.bridge.pathOf(file));
    if (paths.includes('')) refuse('Drop files from a folder on disk.');
    else if (paths.some(assetKindOf)) void editor.assets.addFiles(paths);
    else if (paths.length === 1) void editor.request('open', { path: paths[0]! });
    else refuse('Drop one file to open or import, or any number of sounds and images.');
  }

  function refuse(message: string): void {
    editor.notices.show({ level: 'error', message });
  }
</script>

<svelte:window ondragenter={offer} ondragover={offer} ondrop={take} />

{#if isOver}
  <div role="presentation" style:opacity={isPlacing ? 0 : 1} ondragleave={leave}>
    Drop to open or import, or to add as assets
  </div>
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
