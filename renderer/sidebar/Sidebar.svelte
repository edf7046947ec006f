<script lang="ts">
  import type { Scene } from '../timeline/Scene.svelte';
  import Sequences from './Sequences.svelte';

  /** `scene` is what rows are dragged onto, once the timeline is there. */
  const { scene }: { scene: Scene | undefined } = $props();
</script>

<nav aria-label="Project">
  <Sequences {scene} />
</nav>

<style>
  nav {
    height: 100%;
    overflow-y: auto;
    background: var(--surface-panel);
  }
</style>
