<script lang="ts">
  import type { ReleaseCause } from '../../shared/flow/ConductorListener';
  import type { Fired } from '../../shared/ipc/playbackPort';
  import { titleOf } from '../../shared/model/sequence';
  import { labelOf, type NoteDispatch } from '../../shared/playback/dispatch';
  import { useEditor } from '../editor/context';
  import { pitchName } from '../editor/pitchText';
  import { holdText } from '../panels/holdText';
  import { isLate, latenessText } from './lateness';

  const TYPE_NAMES: Record<Fired['dispatch']['type'], string> = {
    cue: 'Cue',
    begin: 'Begin',
    end: 'End',
    noteOn: 'Note on',
    noteOff: 'Note off',
    endEvent: 'End event',
    finish: 'Finish',
    hold: 'Hold',
    release: 'Release',
    signal: 'Signal',
    jump: 'Jump',
  };
  const CAUSES: Record<ReleaseCause, string> = {
    go: 'By GO',
    signal: 'By its signal',
    timeout: 'Timed out',
    choice: 'By a choice',
    proceed: 'By the audience',
    dropped: 'Dropped',
  };

  const { dispatch, late }: Fired = $props();
  const editor = useEditor();
  const origin = $derived.by(() => {
    const nested =
      dispatch.sequence !== editor.loaded.id && editor.index.sequence(dispatch.sequence);
    const names = [nested && titleOf(nested), 'track' in dispatch && dispatch.track];
    return names.filter(Boolean).join(' › ');
  });

  function subjectOf(one: Fired['dispatch']): string {
    switch (one.type) {
      case 'hold':
        return [one.hold.label, holdText(one.hold)].filter(Boolean).join(' · ');
      case 'release':
        return [one.hold.label, CAUSES[one.cause]].filter(Boolean).join(' · ');
      case 'signal':
        return one.signal;
      case 'jump': {
        const sequence = editor.index.sequence(one.to.sequence);
        return `To ${sequence ? titleOf(sequence) : one.to.sequence} at ${editor.times.format(one.to.time)}`;
      }
      default:
        return 'note' in one ? noteText(one) : (labelOf(one) ?? '');
    }
  }

  function noteText({ type, note }: NoteDispatch): string {
    return `${pitchName(note.pitch)}${type === 'noteOn' ? ` · velocity ${note.velocity}` : ''}`;
  }
</script>

<span role="gridcell" class="figures">{editor.times.format(dispatch.time)}</span>
<span role="gridcell" class="one-line dim">
  {TYPE_NAMES[dispatch.type]}
  {#if 'chased' in dispatch}<span class="chased">chased</span>{/if}
</span>
<span role="gridcell" class="one-line">
  {subjectOf(dispatch)}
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
