<!-- @component The second line of a curve's header: its live value or its wave, and key buttons. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Diamond from '@lucide/svelte/icons/diamond';
  import { curveValue } from '../../../shared/curves/curveValue';
  import { isNumeric, valueProblem } from '../../../shared/model/curve';
  import type { Track } from '../../../shared/model/track';
  import { toSeconds } from '../../../shared/timeline/time';
  import Button from '../../controls/Button.svelte';
  import { goToKey, keyAt } from '../../editor/commands/curves';
  import { useEditor } from '../../editor/context';
  import { valueText } from '../../editor/values';
  import { liveTheme } from '../../styles/liveTheme.svelte';

  const { track, tabindex }: { track: Track<'curve'>; tabindex: number } = $props();
  const editor = useEditor();
  const { playback } = editor;
  const { parameter } = $derived(track);
  const wave = $derived(isNumeric(parameter) ? track.wave : undefined);
  // Until playback has given the parameter a value, the curve's own stands in.
  const value = $derived.by(() => {
    const live = playback.live.get(track.name);
    if (live !== undefined && !valueProblem(live, parameter)) return live;
    return curveValue(editor.curveContext, track, editor.listedPlayhead);
  });
  const isOnKey = $derived(
    editor.index.itemsOn(track).startingAt(editor.listedPlayhead).length > 0,
  );
</script>

<div>
  {#if parameter.type === 'colour' && value !== undefined}
    <span class="swatch" style:background={String(value)}></span>
  {/if}
  <output
    class="figures one-line"
    aria-label="Live value"
    aria-live="off"
    style:color={liveTheme().textInkOf(track.colour)}
  >
    {#if wave?.mode === 'absolute'}
      {wave.shape} · {toSeconds(wave.period)} s
    {:else if value !== undefined}
      {valueText(value, parameter)}
    {/if}
  </output>
  {#if wave?.mode !== 'absolute'}
    <Button
      small
      look="quiet"
      shortcut="previousKey"
      {tabindex}
      aria-label="Previous key"
      onclick={() => goToKey(editor, [track], -1)}
    >
      <ChevronLeft size={12} />
    </Button>
    <Button
      small
      look="quiet"
      shortcut="keyTracks"
      {tabindex}
      aria-label="Key at the playhead"
      disabled={track.locked}
      onclick={() => keyAt(editor, [track], editor.now())}
    >
      <Diamond size={10} fill={isOnKey ? 'currentColor' : 'none'} />
    </Button>
    <Button
      small
      look="quiet"
      shortcut="nextKey"
      {tabindex}
      aria-label="Next key"
      onclick={() => goToKey(editor, [track], 1)}
    >
      <ChevronRight size={12} />
    </Button>
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: 28px var(--space-2) auto var(--space-3);
    display: flex;
    align-items: center;
    height: 18px;
  }
  output {
    flex: 1;
    font-size: var(--size-small);
  }
  .swatch {
    width: 11px;
    height: 11px;
    margin-right: var(--space-1);
    border: 1px solid var(--line-strong);
    border-radius: 3px;
  }
</style>
