<script lang="ts">
  import Canvas from '../controls/Canvas.svelte';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { drag, pointerAt } from './gestures/drag';
  import { scrub } from './gestures/scrub';
  import { hint } from './hint';
  import { paintRuler, RULER_HEIGHT } from './paint/paintRuler';
  import type { Scene } from './Scene.svelte';

  const { scene }: { scene: Scene } = $props();
  const { editor } = $derived(scene);

  function press(event: PointerEvent): void {
    if (event.button === 0) drag(scene, event, scrub(scene, pointerAt(scene, event)));
  }
</script>

<ContextMenuArea
  entries={() =>
    commandEntries(editor, [
      ['loop', 'setLoopStart', 'setLoopEnd', 'clearLoop'],
      ['insertTime', 'removeTime'],
      ['timecode', 'follow', 'zoomToFit'],
    ])}
>
  <div
    role="group"
    aria-label="Ruler"
    onpointerdown={press}
    {@attach hint(editor, 'Click or drag to move the playhead')}
  >
    <Canvas
      width={editor.viewport.width}
      height={RULER_HEIGHT}
      paint={(context, theme) => paintRuler(context, scene, theme)}
    />
  </div>
</ContextMenuArea>
