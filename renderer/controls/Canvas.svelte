<!-- @component A canvas that is sharp at any scale, and repaints when what `paint` read changes. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { readTheme, type Theme } from '../styles/theme';

  interface Props {
    width: number;
    height: number;
    paint: (context: CanvasRenderingContext2D, theme: Theme) => void;
  }

  const { width, height, paint }: Props = $props();
  const theme = readTheme();
  const scale = $derived(devicePixelRatio.current ?? 1);

  function repaint(canvas: HTMLCanvasElement): void {
    const context = canvas.getContext('2d')!;
    context.reset();
    context.scale(Math.round(width * scale) / width, Math.round(height * scale) / height);
    paint(context, theme);
  }
</script>

<canvas
  width={Math.round(width * scale)}
  height={Math.round(height * scale)}
  style:width="{width}px"
  style:height="{height}px"
  {@attach repaint}
></canvas>
