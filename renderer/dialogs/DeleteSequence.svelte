<script lang="ts">
  import { leadsTo } from '../../shared/document/leads';
  import type { Item } from '../../shared/model/item';
  import { titleOf } from '../../shared/model/sequence';
  import { byTime } from '../../shared/timeline/span';
  import { useEditor } from '../editor/context';
  import CommandDialog from './CommandDialog.svelte';

  const MOST_LISTED = 8;

  const editor = useEditor();
  const { index, sequence } = editor;
  const referrers = index.referrersTo(sequence.id).sort(byTime);
  const leads = [...new Map(leadsTo(index, sequence.id).map(({ holder, from }) => [holder, from]))];
  const count = referrers.length + leads.length;
  const lines = [
    ...referrers.slice(0, MOST_LISTED).map(describe),
    ...leads
      .slice(0, MOST_LISTED)
      .map(([holder, from]) =>
        'key' in holder ? describe(holder) : `An end event of ${titleOf(from)}`,
      ),
  ].slice(0, MOST_LISTED);
  const warnings = [
    editor.isLoaded && editor.playback.isRunning && 'It is playing, and will stop.',
    referrers.length > 0 && 'These refer to it. They will stay, but no longer play or follow it.',
    leads.length > 0 && 'Jumps, menus and questions that lead to it will be marked as missing.',
  ];

  function describe(item: Item): string {
    const what =
      item.kind === 'cues' && item.label
        ? `“${item.label}”`
        : `The ${item.kind === 'cues' ? 'cue' : 'key'}`;
    const where = `${titleOf(index.sequenceOf(item.track)!)} › ${index.track(item.track)!.name}`;
    return `${what} at ${editor.times.format(item.time, 'length')} in ${where}`;
  }
</script>

<CommandDialog
  title="Delete “{titleOf(sequence)}”?"
  description={warnings.filter(Boolean).join(' ')}
  verb="Delete"
  command={() => ({ type: 'deleteSequence', sequence: sequence.id })}
>
  <ul>
    {#each lines as line, place (place)}<li>{line}</li>{/each}
    {#if count > MOST_LISTED}
      <li class="dim">and {(count - MOST_LISTED).toLocaleString('en')} more</li>
    {/if}
  </ul>
</CommandDialog>
