<script lang="ts">
  import { clamp, type Micros } from '../../shared/timeline/time';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { drag, pointerAt } from './gestures/drag';
  import { dragLoop, type LoopPart } from './gestures/dragLoop';
  import { hint } from './hint';
  import RangeBar from './RangeBar.svelte';
  import type { Scene } from './Scene.svelte';

  const { scene }: { scene: Scene } = $props();
  const { editor, loopRange } = $derived(scene);

  function xOf(time: Micros): number {
    return clamp(editor.viewport.xOf(time), -20, editor.viewport.width + 20);
  }

  function press(event: PointerEvent, part: LoopPart): void {
    if (event.button === 0) drag(scene, event, dragLoop(scene, pointerAt(scene, event), part));
  }
</script>

<ContextMenuArea entries={() => commandEntries(editor, [['loop', 'loopSelection', 'clearLoop']])}>
  <div
    role="group"
    aria-label="Loop range"
    onpointerdown={(event) => press(event, 'new')}
    {@attach hint(editor, 'Drag to set the loop range')}
  >
    {#if loopRange}
      <RangeBar
        left={xOf(loopRange.from)}
        right={xOf(loopRange.to)}
        look={editor.playback.isLooping || scene.preview.loopRange ? 'loop' : 'idle'}
        onpress={press}
      />
    {/if}
  </div>
</ContextMenuArea>

<style>
  div {
    position: relative;
    height: 12px;
    cursor: text;
  }
  div:hover {
    background: var(--accent-wash);
  }
</style>
