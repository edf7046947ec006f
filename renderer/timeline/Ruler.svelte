<script lang="ts">
  import Canvas from '../controls/Canvas.svelte';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { drag, pointerAt } from './gestures/drag';
  import { scrub } from './gestures/scrub';
  import { paintRuler, RULER_HEIGHT } from './paint/paintRuler';
  import type { Scene } from './Scene.svelte';

  const { scene }: { scene: Scene } = $props();
  const { editor } = $derived(scene);

  function press(event: PointerEvent): void {
    if (event.button !== 0 || !editor.takeUp({ isDeliberate: true })) return;
    drag(scene, event, scrub(scene, pointerAt(scene, event)));
  }

  function hover(event: PointerEvent): void {
    const time = editor.times.format(Math.max(0, pointerAt(scene, event).time));
    editor.workspace.hint = `${time} · Click or drag to move the playhead`;
  }
</script>

<ContextMenuArea
  entries={() =>
    commandEntries(editor, [
      ['loop', 'setLoopStart', 'setLoopEnd', 'clearLoop'],
      ['insertTime', 'removeTime'],
      ['timecode', 'bars', 'follow', 'zoomToFit'],
    ])}
>
  <div
    role="group"
    aria-label="Ruler"
    onpointerdown={press}
    onpointermove={hover}
    onpointerleave={() => (editor.workspace.hint = '')}
  >
    <Canvas
      width={editor.viewport.width}
      height={RULER_HEIGHT}
      paint={(context, theme) => paintRuler(context, scene, theme)}
    />
  </div>
</ContextMenuArea>
