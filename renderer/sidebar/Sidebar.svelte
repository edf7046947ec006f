<script lang="ts">
  import AssetList from '../assets/AssetList.svelte';
  import OutputList from '../outputs/OutputList.svelte';
  import type { Scene } from '../timeline/Scene.svelte';
  import Sequences from './Sequences.svelte';

  /** `scene` is what rows are dragged onto, once the timeline is there. */
  const { scene }: { scene: Scene | undefined } = $props();
</script>

<nav aria-label="Project" data-region>
  <Sequences {scene} />
  <AssetList {scene} />
  <OutputList />
</nav>

<style>
  nav {
    height: 100%;
    overflow-y: auto;
    background: var(--surface-panel);
  }
</style>
