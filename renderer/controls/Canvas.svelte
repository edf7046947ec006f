<!-- @component A canvas that is sharp at any scale, and repaints when what `paint` read changes. -->
<script lang="ts">
  import { liveTheme } from '../styles/liveTheme.svelte';
  import { screenScale } from '../styles/screenScale';
  import type { Theme } from '../styles/theme';

  interface Props {
    width: number;
    height: number;
    paint: (context: CanvasRenderingContext2D, theme: Theme) => void;
  }

  const { width, height, paint }: Props = $props();
  const scale = $derived(screenScale());
  // It takes up a whole number of the screen's pixels, so that its own are never stretched.
  const columns = $derived(Math.floor(width * scale));
  const rows = $derived(Math.floor(height * scale));

  function repaint(canvas: HTMLCanvasElement): void {
    // A new size wipes the canvas, so it is set here, just before painting.
    if (canvas.width !== columns) canvas.width = columns;
    if (canvas.height !== rows) canvas.height = rows;
    const context = canvas.getContext('2d')!;
    context.reset();
    context.scale(scale, scale);
    paint(context, liveTheme());
  }
</script>

<canvas style:width="{columns / scale}px" style:height="{rows / scale}px" {@attach repaint}
></canvas>
