<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Circle from '@lucide/svelte/icons/circle';
  import CircleOff from '@lucide/svelte/icons/circle-off';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Play from '@lucide/svelte/icons/play';
  import type { Cue } from '../../shared/model/item';
  import { standBy } from '../editor/commands/operating';
  import { useEditor } from '../editor/context';
  import { typeOf } from '../inspector/actions';
  import { countdownText, type CueState } from './cueState';

  const MARKS = {
    passed: { name: 'Passed', Icon: Check },
    open: { name: 'Open now', Icon: Circle },
    held: { name: 'Holding', Icon: Hourglass },
    stepped: { name: 'Fired by GO', Icon: Circle },
    next: { name: 'Next', Icon: undefined },
    later: { name: 'To come', Icon: undefined },
    silent: { name: 'Its track is not playing', Icon: CircleOff },
  };

  const STANDBY = { name: 'Standing by', Icon: Play };

  interface Props {
    cue: Cue;
    state: CueState | 'silent' | 'held' | 'stepped';
    isStandby: boolean;
  }

  const { cue, state, isStandby }: Props = $props();
  const editor = useEditor();
  const { playback } = editor;
  const mark = $derived(isStandby && state !== 'held' ? STANDBY : MARKS[state]);
  const summary = $derived(
    cue.actions?.map((action) => typeOf(action).summary(action, editor)).join(' · '),
  );
  const dim = $derived(!isStandby && (state === 'passed' || state === 'silent'));

  function onMarkClick(event: MouseEvent): void {
    event.stopPropagation();
    standBy(editor, cue.key);
  }
</script>

<span role="gridcell" class={['mark', mark === STANDBY ? 'standby' : state]} aria-label={mark.name}>
  <button
    type="button"
    tabindex="-1"
    data-tip="{mark.name}. Click to stand by this cue."
    data-shortcut="standBy"
    aria-label="Stand by"
    onclick={onMarkClick}
  >
    {#if mark.Icon}<mark.Icon size="1em" strokeWidth={3} />{:else}<span class="offer">
        <Play size="1em" />
      </span>{/if}
  </button>
</span>
<span role="gridcell" class={['figures', { dim }]}>{editor.times.format(cue.time)}</span>
<span role="gridcell" class={['one-line', { dim: dim || !cue.label }]} title={cue.label}>
  {cue.label || 'No label'}
</span>
<span role="gridcell" class="track one-line dim">{editor.index.track(cue.track)?.name}</span>
<span role="gridcell" class={['figures', state === 'next' ? 'next' : 'dim']}>
  {#if state === 'next'}
    {countdownText((cue.time - playback.listedPosition) / playback.state.rate)}
  {:else if cue.duration > 0}
    {editor.times.format(cue.duration, 'length')}
  {/if}
</span>
<span role="gridcell" class="one-line dim" title={summary}>
  {summary}
  <span class="figures">{cue.data?.slice(0, 200)}</span>
</span>

<style>
  .mark {
    align-self: stretch;
    margin: 0 calc(-1 * var(--space-2));
  }
  button {
    display: grid;
    place-content: center;
    width: 100%;
    height: 100%;
  }
  button:not(:hover) .offer {
    visibility: hidden;
  }
  .held {
    color: var(--warning);
  }
  .passed,
  .stepped,
  .open {
    color: var(--go);
  }
  .next,
  .standby {
    color: var(--accent-text);
  }
  .silent {
    color: var(--text-dim);
  }
  :is(.open, .stepped, .standby) :global(svg) {
    fill: currentColor;
    scale: 0.75;
  }
</style>
