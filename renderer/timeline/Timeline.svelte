<script lang="ts">
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import { useEditor } from '../editor/context';
  import Invitation from '../welcome/Invitation.svelte';
  import AddTrack from './AddTrack.svelte';
  import EmptyHint from './EmptyHint.svelte';
  import { turnWheel } from './gestures/wheel';
  import Lanes from './Lanes.svelte';
  import LoopStrip from './LoopStrip.svelte';
  import Overview from './Overview.svelte';
  import Playhead from './Playhead.svelte';
  import Ruler from './Ruler.svelte';
  import { Scene } from './Scene.svelte';
  import TrackHeader from './TrackHeader.svelte';

  /** Free room under the last track, to start a box in or to drag a track taller. */
  const ROOM_BELOW = 40;

  const editor = useEditor();
  const { viewport } = editor;
  let scroller: HTMLElement;
  let laneColumn: HTMLElement;
  export const scene = new Scene(editor, () => ({
    x: laneColumn.getBoundingClientRect().left,
    y: scroller.getBoundingClientRect().top,
  }));

  $effect(() => {
    scroller.scrollTop = viewport.scrollTop;
    untrack(() => (viewport.scrollTop = scroller.scrollTop));
  });
</script>

<section
  aria-label="Timeline"
  data-region
  {@attach (section) =>
    on(section, 'wheel', (event) => turnWheel(scene, event), { passive: false })}
>
  <div class="corner">
    <AddTrack />
  </div>
  <div class="scales">
    <Overview {scene} />
    <LoopStrip {scene} />
    <Ruler {scene} />
  </div>
  <div
    class="scroller"
    bind:this={scroller}
    bind:clientHeight={viewport.height}
    onscroll={() => (viewport.scrollTop = scroller.scrollTop)}
  >
    <ul aria-label="Tracks" style:min-height="{scene.height + ROOM_BELOW}px">
      {#each scene.rows as row (row.track.key)}<TrackHeader {scene} {row} />{/each}
    </ul>
    <div class="lanes" bind:this={laneColumn} bind:clientWidth={viewport.width}>
      <Lanes {scene} />
    </div>
  </div>
  <div class="overlay">
    <EmptyHint {scene} />
    {#if editor.isLoaded}<Playhead />{/if}
    <Invitation />
  </div>
</section>

<style>
  section {
    --headers: 170px;
    display: grid;
    grid-template: auto minmax(0, 1fr) / var(--headers) minmax(0, 1fr);
    height: 100%;
  }
  .corner,
  .scales {
    grid-row: 1;
    border-bottom: 1px solid var(--line);
    background: var(--surface-panel);
  }
  .corner {
    display: flex;
    grid-column: 1;
    align-items: end;
    padding: var(--space-1);
    border-right: 1px solid var(--line);
  }
  .scales {
    grid-column: 2;
    overflow: hidden;
  }
  .scroller {
    display: grid;
    grid-area: 2 / 1 / 3 / 3;
    grid-template-columns: var(--headers) minmax(0, 1fr);
    overflow: hidden auto;
    overflow-anchor: none;
  }
  ul {
    border-right: 1px solid var(--line);
    background: var(--surface-panel);
  }
  .lanes {
    min-width: 0;
  }
  .overlay {
    position: relative;
    grid-area: 1 / 2 / 3 / 3;
    overflow: hidden;
    pointer-events: none;
  }
</style>
