<script lang="ts">
  import Canvas from '../controls/Canvas.svelte';
  import { onScreenPixel } from '../styles/screenScale';
  import { drag, pointerAt } from './gestures/drag';
  import { dragOverview, type OverviewPart } from './gestures/dragOverview';
  import { hint } from './hint';
  import { grainOf, OVERVIEW_HEIGHT, paintOverview, runsOf } from './paint/paintOverview';
  import RangeBar from './RangeBar.svelte';
  import type { Scene } from './Scene.svelte';

  const INSET = 10;

  const { scene }: { scene: Scene } = $props();
  const { editor } = $derived(scene);
  const { viewport } = $derived(editor);
  const width = $derived(Math.max(1, viewport.width - 2 * INSET));
  const contentEnd = $derived(Math.max(editor.duration, editor.index.contentEnd(editor.sequence)));
  const extent = $derived(Math.max(contentEnd, viewport.to));
  const resolution = $derived(extent / width);
  const grain = $derived(grainOf(resolution));
  const stripes = $derived(
    editor.sequence.tracks.map((track) => ({
      colour: track.colour,
      runs: runsOf(editor.index.itemsOn(track), grain),
    })),
  );

  function press(event: PointerEvent, part: OverviewPart): void {
    drag(scene, event, dragOverview(scene, pointerAt(scene, event), part, resolution));
  }

  function jump(event: PointerEvent): void {
    if (event.button !== 0) return;
    const time = (pointerAt(scene, event).x - INSET) * resolution;
    viewport.show(time - (viewport.to - viewport.from) / 2);
    press(event, 'whole');
  }
</script>

<div
  class="overview"
  role="group"
  aria-label="Overview"
  style:margin-inline="{INSET}px"
  style:width="{width}px"
  onpointerdown={jump}
  {@attach hint(editor, 'Drag to pan · Drag a side to zoom')}
>
  <Canvas
    {width}
    height={OVERVIEW_HEIGHT}
    paint={(context, theme) => paintOverview(context, stripes, resolution, theme)}
  />
  <div
    class="playhead"
    hidden={!editor.isLoaded}
    style:translate="{onScreenPixel(Math.min(editor.playback.position / resolution, width))}px"
  ></div>
  <RangeBar
    left={viewport.from / resolution}
    right={viewport.to / resolution}
    look="frame"
    onpress={press}
  />
</div>

<style>
  .overview {
    position: relative;
    margin-top: var(--space-1);
    background: var(--surface-sunken);
  }
  .playhead {
    position: absolute;
    inset: 0 auto 0 0;
    border-left: 1px solid var(--playhead);
  }
</style>
