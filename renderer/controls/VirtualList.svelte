<!-- @component A grid of any length. Its children are the `ListRow`s that `scroll` has in view. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { LIST_KEYS, ROW_HEIGHT, type ListScroll } from './ListScroll.svelte';

  /** Delete is kept too, or it would seem to be for the row and take the timeline's selection. */
  const KEPT_KEYS = `${LIST_KEYS} Delete Backspace`;

  interface Props extends HTMLAttributes<HTMLDivElement> {
    scroll: ListScroll;
    /** The rows' `grid-template-columns`. */
    columns: string;
    /** Called when the person has scrolled, as against the program. */
    onscrolled?: () => void;
  }

  const { scroll, columns, onscrolled, children, ...rest }: Props = $props();

  function isInStep({ scrollTop }: HTMLElement): boolean {
    return Math.abs(scrollTop - scroll.offset / scroll.scale) < 1;
  }

  function keepInStep(list: HTMLElement): void {
    if (!isInStep(list)) list.scrollTop = scroll.offset / scroll.scale;
  }

  function scrollTo(offset: number): void {
    scroll.offset = offset;
    onscrolled?.();
  }

  /** A list that grows is scrolled by the browser before its new height has been reported. */
  function onScroll(list: HTMLElement): void {
    if (list.clientHeight !== scroll.height) scroll.height = list.clientHeight;
    else if (!isInStep(list)) scrollTo(list.scrollTop * scroll.scale);
  }

  /** Rows come and go, so a button in one hands the focus, and with it the keys, to the list. */
  function takeFocus({ currentTarget }: { currentTarget: HTMLElement }): void {
    currentTarget.focus({ preventScroll: true });
  }

  /** Left to the browser, a notch of the wheel would leap over rows in a list drawn to scale. */
  function onWheel(event: WheelEvent): void {
    if (scroll.scale === 1) return;
    event.preventDefault();
    scrollTo(scroll.offset + event.deltaY);
  }
</script>

<div
  role="grid"
  tabindex="0"
  data-entry
  data-keys={KEPT_KEYS}
  {...rest}
  class="list"
  style:--columns={columns}
  style:--row-height="{ROW_HEIGHT}px"
  bind:clientHeight={null, (height) => (scroll.height = height ?? 0)}
  onscroll={({ currentTarget }) => onScroll(currentTarget)}
  onwheel={onWheel}
  onfocusin={takeFocus}
  {@attach keepInStep}
>
  <div class="extent" role="presentation" style:height="{scroll.scrollHeight}px">
    <div class="rows" role="rowgroup" style:translate="0 {-(scroll.offset % ROW_HEIGHT)}px">
      {@render children?.()}
    </div>
  </div>
</div>

<style>
  .list {
    height: 100%;
    overflow: hidden auto;
    overflow-anchor: none;
  }
  /* The row under the cursor shows the focus, where there is one. */
  .list[aria-activedescendant] {
    outline: none;
  }
  .list:focus-visible {
    --cursor-colour: var(--accent);
  }
  .extent {
    overflow: clip;
  }
  .rows {
    position: sticky;
    top: 0;
    height: 0;
  }
</style>
