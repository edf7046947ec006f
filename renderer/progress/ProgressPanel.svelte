<!-- @component How far the audience has got: each sequence's standing, and each question's result. -->
<script lang="ts">
  import type { Criterion } from '../../shared/model/flow';
  import { titleOf, type SequenceId } from '../../shared/model/sequence';
  import type { SequenceProgress } from '../../shared/progress/progressSummary';
  import { verdictOf } from '../../shared/progress/verdictOf';
  import { isLesson } from '../../shared/stage/isLesson';
  import CommandButton from '../controls/CommandButton.svelte';
  import { useEditor } from '../editor/context';
  import Panel from '../panels/Panel.svelte';

  const STANDINGS = { unvisited: 'Unvisited', started: 'Started', complete: 'Complete' };
  const NEEDS: Record<Extract<Criterion, string>, string> = {
    cues: 'every cue',
    narration: 'the narration',
    destinations: 'every destination',
    evaluated: 'every question answered',
    correct: 'every answer right',
  };

  const editor = useEditor();
  const progress = $derived(editor.playback.progress);

  function nameOf(id: SequenceId): string {
    return titleOf(editor.index.sequence(id) ?? { id, name: '' });
  }

  function needsOf({ standing, unmet }: SequenceProgress): string {
    const needs = unmet.map((one) => (typeof one === 'string' ? NEEDS[one] : `“${one.custom}”`));
    return standing === 'complete' ? '' : needs.join(', ') || 'playing through';
  }
</script>

<Panel>
  <div class="scroller">
    <div class="buttons">
      <CommandButton command="resume">Resume</CommandButton>
      <CommandButton command="resetProgress">Reset…</CommandButton>
      <CommandButton command="copyProgress">Copy</CommandButton>
      <CommandButton command="restoreProgress">Restore…</CommandButton>
      <CommandButton command="exportResults">Export Results…</CommandButton>
    </div>
    {#if !isLesson(editor.index)}
      <p class="dim">
        How far the audience has got. Give a cue a menu or a question to make a lesson.
      </p>
    {/if}
    {#if progress}
      {@const { right, answered, total } = progress.score}
      <table aria-label="Standings">
        <thead class="caption">
          <tr><th>Sequence</th><th>Standing</th><th>Cues done</th><th>Still needs</th></tr>
        </thead>
        <tbody>
          {#each progress.sequences as row (row.sequence)}
            <tr>
              <td>{nameOf(row.sequence)}</td>
              <td class:good={row.standing === 'complete'}>{STANDINGS[row.standing]}</td>
              <td class="figures">{row.completeCues.toLocaleString('en')}</td>
              <td class="dim">{needsOf(row)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if progress.results.length > 0}
        <table aria-label="Results">
          <caption>
            Score: {right} of {total} <span class="dim">({answered} answered)</span>
          </caption>
          <thead class="caption">
            <tr><th>Sequence</th><th>Result</th><th>Response</th><th>Question</th></tr>
          </thead>
          <tbody>
            {#each progress.results as result, place (place)}
              <tr>
                <td>{nameOf(result.sequence)}</td>
                <td class:good={result.isRight} class:bad={result.isRight === false}>
                  {verdictOf(result)}
                  {#if result.practice}<span class="dim">(practice)</span>{/if}
                </td>
                <td>{result.response}</td>
                <td>{result.prompt}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
    {/if}
  </div>
</Panel>

<style>
  .buttons {
    --button-height: var(--control-height);
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    white-space: nowrap;
  }
  .scroller {
    height: 100%;
    overflow-y: auto;
  }
  p {
    padding: 0 var(--space-3) var(--space-2);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  caption,
  th,
  td {
    padding: var(--space-1) 0 var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--line-grid);
    font-weight: inherit;
    overflow-wrap: anywhere;
    text-align: left;
    vertical-align: baseline;
  }
  caption {
    padding-top: var(--space-3);
    font-weight: 600;
  }
  th:first-child,
  th:last-child {
    width: 29%;
  }
  .good {
    color: var(--go);
  }
  .bad {
    color: var(--danger);
  }
</style>
