<script lang="ts">
  import type { Fired } from '../../shared/ipc/playbackPort';
  import { titleOf } from '../../shared/model/sequence';
  import { labelOf, type Dispatch } from '../../shared/playback/dispatch';
  import { useEditor } from '../editor/context';
  import { isLate, latenessText } from './lateness';

  const TYPE_NAMES: Record<Dispatch['type'], string> = {
    cue: 'Cue',
    begin: 'Begin',
    end: 'End',
    endEvent: 'End event',
    finish: 'Finish',
  };

  const { dispatch, late }: Fired = $props();
  const editor = useEditor();
  const origin = $derived.by(() => {
    const nested =
      dispatch.sequence !== editor.loaded.id && editor.index.sequence(dispatch.sequence);
    const names = [nested && titleOf(nested), 'track' in dispatch && dispatch.track];
    return names.filter(Boolean).join(' › ');
  });
</script>

<span role="gridcell" class="figures">{editor.times.format(dispatch.time)}</span>
<span role="gridcell" class="dim">
  {TYPE_NAMES[dispatch.type]}
  {#if 'chased' in dispatch}<span class="chased">chased</span>{/if}
</span>
<span role="gridcell" class="one-line">{labelOf(dispatch)}</span>
<span role="gridcell" class="one-line dim">{origin}</span>
<span role="gridcell" class={['lateness figures', isLate(late) ? 'late' : 'dim']}>
  {latenessText(late)}
</span>

<style>
  .chased,
  .lateness {
    padding: 0 var(--space-1);
    border-radius: var(--radius-small);
  }
  .chased {
    background: var(--accent-surface);
    color: var(--accent-text);
    font-size: var(--size-small);
  }
  .lateness {
    justify-self: end;
  }
  .late {
    background: var(--warning-surface);
    color: var(--warning);
  }
</style>
