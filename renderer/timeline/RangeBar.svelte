<!-- @component A bar with a grip at each end. It says which part was pressed. -->
<script lang="ts">
  interface Props {
    left: number;
    right: number;
    look: 'frame' | 'loop' | 'idle';
    onpress: (event: PointerEvent, part: 'from' | 'to' | 'whole') => void;
  }

  const { left, right, look, onpress }: Props = $props();

  function press(event: PointerEvent, part: 'from' | 'to' | 'whole'): void {
    event.stopPropagation();
    if (event.button === 0) onpress(event, part);
  }
</script>

<div
  role="presentation"
  class={['bar', look]}
  style:left="{left}px"
  style:width="{Math.max(right - left, 3)}px"
  onpointerdown={(event) => press(event, 'whole')}
>
  <div role="presentation" class="grip from" onpointerdown={(event) => press(event, 'from')}></div>
  <div role="presentation" class="grip to" onpointerdown={(event) => press(event, 'to')}></div>
</div>

<style>
  .bar {
    position: absolute;
    inset-block: 0;
    cursor: grab;
  }
  .frame {
    border: 1px solid var(--text-dim);
    border-radius: 2px;
    background: var(--accent-wash);
  }
  .loop,
  .idle {
    border-block: 3px solid transparent;
    border-radius: 3px / 6px;
    background: var(--line-control) padding-box;
  }
  .loop {
    background-color: var(--accent);
    opacity: 0.75;
  }
  .grip {
    position: absolute;
    inset-block: -3px;
    width: calc(4px + min(4px, 20%));
    cursor: ew-resize;
  }
  .from {
    left: -4px;
  }
  .to {
    right: -4px;
  }
</style>
