<!-- @component The whole of the stage window. -->
<script lang="ts">
  import LiveRegion from '../announcements/LiveRegion.svelte';
  import { spokenHold } from '../announcements/spokenHold';
  import Offer from './Offer.svelte';
  import Stage from './Stage.svelte';
  import type { StageSource } from './StageSource';

  const STILL_AFTER_MS = 2_000;

  const { source }: { source: StageSource } = $props();
  const { hold } = $derived(source.playback.flow);
  const text = $derived(hold ? spokenHold(hold) : '');
  const message = $derived({ text });
  let isPointerStill = $state(true);
  let stillTimer: number | undefined;

  function onpointermove(): void {
    isPointerStill = false;
    clearTimeout(stillTimer);
    stillTimer = window.setTimeout(() => (isPointerStill = true), STILL_AFTER_MS);
  }

  function setFullScreen(isWanted: boolean): void {
    if (isWanted) void document.documentElement.requestFullscreen();
    else if (document.fullscreenElement) void document.exitFullscreen();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F11' && event.key !== 'Escape') return;
    event.preventDefault();
    if (!event.repeat) setFullScreen(event.key === 'F11' && !document.fullscreenElement);
  }

  /** A button may be gone by the second click, so it is the first that tells what was meant. */
  let beganOnButton = false;

  function onmousedown({ detail, target }: MouseEvent): void {
    if (detail === 1) beganOnButton = target instanceof Element && !!target.closest('button');
  }

  function ondblclick(): void {
    if (!beganOnButton) setFullScreen(!document.fullscreenElement);
  }
</script>

<svelte:window {onpointermove} {onkeydown} {onmousedown} {ondblclick} />

<main class:still={isPointerStill}>
  <Stage {source} takesFocus>
    {#snippet offer()}<Offer {source} {isPointerStill} />{/snippet}
  </Stage>
  <LiveRegion {message} />
</main>

<style>
  main {
    height: 100%;
    background: var(--stage-surround);
  }
  .still,
  .still :global(*) {
    cursor: none;
  }
</style>
