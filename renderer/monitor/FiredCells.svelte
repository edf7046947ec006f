<script lang="ts">
  import type { Fired } from '../../shared/ipc/playbackPort';
  import { titleOf } from '../../shared/model/sequence';
  import { labelOf, type Dispatch, type NoteDispatch } from '../../shared/playback/dispatch';
  import { useEditor } from '../editor/context';
  import { pitchName } from '../editor/pitchText';
  import { isLate, latenessText } from './lateness';

  const TYPE_NAMES: Record<Dispatch['type'], string> = {
    cue: 'Cue',
    begin: 'Begin',
    end: 'End',
    noteOn: 'Note on',
    noteOff: 'Note off',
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

  function noteText({ type, note }: NoteDispatch): string {
    return `${pitchName(note.pitch)}${type === 'noteOn' ? ` · velocity ${note.velocity}` : ''}`;
  }
</script>

<span role="gridcell" class="figures">{editor.times.format(dispatch.time)}</span>
<span role="gridcell" class="dim">
  {TYPE_NAMES[dispatch.type]}
  {#if 'chased' in dispatch}<span class="chased">chased</span>{/if}
</span>
<span role="gridcell" class="one-line">
  {'note' in dispatch ? noteText(dispatch) : labelOf(dispatch)}
</span>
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
