<!-- @component The features, with the loop range and the playhead laid over them. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { featuresOf } from '../../shared/map/featuresOf';
  import { longitudeAt, timeAt } from '../../shared/map/mapping';
  import type { MapSettings } from '../../shared/model/map';
  import { clamp, type Micros } from '../../shared/timeline/time';
  import Button from '../controls/Button.svelte';
  import { useEditor } from '../editor/context';
  import { modText } from '../editor/shortcuts';
  import { liveTheme } from '../styles/liveTheme.svelte';
  import { onScreenPixel, screenScale } from '../styles/screenScale';
  import { Chart } from './Chart.svelte';
  import { clickMap } from './clickMap';
  import { longitudeText, nameOfFeature } from './mapText';
  import { soundingAt } from './soundingAt';

  const MOST_NAMES = 6;
  const KEYS = 'ArrowUp ArrowDown ArrowLeft ArrowRight + = -';

  const { map }: { map: MapSettings } = $props();
  const editor = useEditor();
  const { playback, selection, workspace } = editor;
  const mod = modText(editor.bridge.isMac);
  let element: HTMLElement;
  let width = $state(0);
  /** A click on the map leaves the keys with the editor. */
  let hasKeys = $state(false);
  let chart: Chart | undefined = $state.raw();
  let scrub: { resumes: boolean } | undefined;

  const items = $derived(
    new Map(featuresOf(editor.index, editor.sequence).map((item) => [item.key, item])),
  );
  const lit = $derived(
    soundingAt(editor.index, editor.sequence, editor.playhead).flatMap(
      ({ key }) => items.get(key) ?? [],
    ),
  );
  const loop = $derived(editor.sequence.loopRange);

  function xOf(time: Micros): number {
    return onScreenPixel(clamp(chart?.xOf(longitudeAt(map, time)) ?? -Infinity, -20, width + 20));
  }

  onMount(() => {
    const made = (chart = new Chart(element, {
      click: (event, longitude, item) => clickMap(editor, event, timeAt(map, longitude), item),
      mousemove(_, longitude, key) {
        const item = key === undefined ? undefined : items.get(key);
        const place = item ? nameOfFeature(item) : longitudeText(longitude);
        workspace.hint = `${place} · Click to seek · Shift-click and ${mod}-click set the loop’s ends`;
      },
    }));
    return () => {
      endScrub();
      made.dispose();
    };
  });

  $effect(() => chart?.setTheme(liveTheme()));
  $effect(() => {
    screenScale();
    untrack(() => chart?.redraw());
  });
  $effect(() => {
    const { index } = editor;
    const hasChanged = chart?.features.show(items, ({ track }) => index.track(track)!.colour);
    if (hasChanged) untrack(() => chart?.fit());
  });
  $effect(() => chart?.features.mark('selected', selection.keys));
  $effect(() =>
    chart?.features.mark(
      'lit',
      lit.map(({ key }) => key),
    ),
  );

  function startScrub(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0 || !chart) return;
    if (event.shiftKey || event.ctrlKey || event.metaKey) {
      return clickMap(editor, event, timeAt(map, chart.longitudeUnder(event)));
    }
    if (!editor.takeUp({ isDeliberate: true })) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    scrub = { resumes: playback.isPlaying };
    if (scrub.resumes) playback.send({ type: 'pause' });
  }

  function moveScrub(event: PointerEvent): void {
    if (!scrub || !chart) return;
    playback.scrub(Math.min(timeAt(map, chart.longitudeUnder(event)), editor.duration));
  }

  function endScrub(): void {
    if (!scrub) return;
    playback.endScrub();
    if (scrub.resumes) playback.send({ type: 'play' });
    scrub = undefined;
  }
</script>

<div
  class="map"
  role="group"
  aria-label="Map"
  bind:clientWidth={width}
  onpointerleave={() => (workspace.hint = '')}
>
  <div
    class="chart"
    role="application"
    aria-label="Chart"
    data-entry
    data-keys={hasKeys ? KEYS : undefined}
    bind:this={element}
    onfocus={() => (hasKeys = element.matches(':focus-visible'))}
  ></div>
  {#if loop}
    <div
      class="loop"
      class:on={playback.isLooping}
      role="img"
      aria-label="Loop on the map"
      style:left="{xOf(loop.from)}px"
      style:width="{xOf(loop.to) - xOf(loop.from)}px"
    ></div>
  {/if}
  <div
    class="playhead"
    role="img"
    aria-label="Playhead on the map"
    style:translate="{xOf(editor.playhead)}px"
    onpointerdown={startScrub}
    onpointermove={moveScrub}
    onlostpointercapture={endScrub}
  ></div>
  <p>
    <span class="longitude">{longitudeText(longitudeAt(map, editor.playhead))}</span>
    <span role="note" aria-label="Sounding">
      {lit.slice(0, MOST_NAMES).map(nameOfFeature).join(', ')}{lit.length > MOST_NAMES ? '…' : ''}
    </span>
  </p>
  <div class="fit">
    <Button title="Show all of the map" onclick={() => chart?.fit()}>Fit</Button>
  </div>
</div>

<style>
  .map {
    position: relative;
    height: 100%;
    overflow: hidden;
    isolation: isolate;
  }
  .chart {
    z-index: 0;
    height: 100%;
    background: var(--surface-canvas);
    cursor: crosshair;
  }
  .loop,
  .playhead {
    position: absolute;
    inset-block: 0;
  }
  .loop {
    border-inline: 1px solid var(--line-strong);
    pointer-events: none;
  }
  .loop.on {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .playhead {
    left: -4px;
    width: 8px;
    cursor: ew-resize;
    will-change: translate;
  }
  .playhead::before {
    position: absolute;
    inset: 0 auto 0 4px;
    border-left: 1.5px solid var(--playhead);
    content: '';
  }
  p {
    position: absolute;
    /* Clear of the focus ring. */
    inset: auto auto 2px 2px;
    max-width: 100%;
    padding: 2px var(--space-2) 2px var(--space-3);
    border-top-right-radius: var(--radius);
    background: var(--surface-canvas);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
  .longitude {
    margin-right: var(--space-2);
    color: var(--text-dim);
    font-family: var(--font-figures);
  }
  .fit {
    position: absolute;
    inset: var(--space-2) var(--space-2) auto auto;
  }
</style>
