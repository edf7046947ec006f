<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Circle from '@lucide/svelte/icons/circle';
  import CircleOff from '@lucide/svelte/icons/circle-off';
  import Play from '@lucide/svelte/icons/play';
  import type { Cue } from '../../shared/model/item';
  import { useEditor } from '../editor/context';
  import { typeOf } from '../inspector/actions';
  import { countdownText, type CueState } from './cueState';

  const MARKS = {
    passed: { name: 'Passed', Icon: Check },
    open: { name: 'Open now', Icon: Circle },
    next: { name: 'Next', Icon: Play },
    later: { name: 'To come', Icon: undefined },
    silent: { name: 'Its track is not playing', Icon: CircleOff },
  };

  const { cue, state }: { cue: Cue; state: CueState | 'silent' } = $props();
  const editor = useEditor();
  const { playback } = editor;
  const mark = $derived(MARKS[state]);
  const summary = $derived(
    cue.actions?.map((action) => typeOf(action).summary(action, editor)).join(' · '),
  );
  const dim = $derived(state === 'passed' || state === 'silent');
</script>

<span role="gridcell" class={state} aria-label={mark.name} title={mark.name}>
  {#if mark.Icon}<mark.Icon size="1em" strokeWidth={3} />{/if}
</span>
<span role="gridcell" class={['figures', { dim }]}>{editor.times.format(cue.time)}</span>
<span role="gridcell" class={['one-line', { dim: dim || !cue.label }]}>
  {cue.label || 'No label'}
</span>
<span role="gridcell" class="one-line dim">{editor.index.track(cue.track)?.name}</span>
<span role="gridcell" class={['figures', state === 'next' ? 'next' : 'dim']}>
  {#if state === 'next'}
    {countdownText((cue.time - playback.position) / playback.state.rate)}
  {:else if cue.duration > 0}
    {editor.times.format(cue.duration, 'length')}
  {/if}
</span>
<span role="gridcell" class="one-line dim">
  {summary}
  <span class="figures">{cue.data?.slice(0, 200)}</span>
</span>

<style>
  .passed,
  .open {
    color: var(--go);
  }
  .next {
    color: var(--accent-text);
  }
  .silent {
    color: var(--text-dim);
  }
  :is(.open, .next) :global(svg) {
    fill: currentColor;
    scale: 0.75;
  }
</style>
