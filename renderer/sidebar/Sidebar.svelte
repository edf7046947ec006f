<script lang="ts">
  import { ENDLESS } from '../../shared/model/sequence';
  import { SECOND } from '../../shared/timeline/time';
  import { formatShortClock } from '../../shared/timeline/timeText';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
</script>

<nav aria-label="Project">
  <h2 class="caption">Sequences</h2>
  <ul>
    {#each editor.index.project.sequences as sequence (sequence.id)}
      {@const seconds = Math.ceil(editor.index.durationOf(sequence) / SECOND)}
      <li>
        <button
          type="button"
          aria-current={sequence === editor.sequence}
          onclick={() => {
            editor.showSequence(sequence.id);
            editor.selection.clear();
          }}
        >
          <span class="one-line">{sequence.name}</span>
          <span class="figures dim">
            {sequence.loops === ENDLESS ? '∞' : formatShortClock(seconds * SECOND)}
          </span>
        </button>
      </li>
    {/each}
  </ul>
</nav>

<style>
  nav {
    height: 100%;
    overflow-y: auto;
    background: var(--surface-panel);
  }
  h2 {
    padding: var(--space-3) var(--space-3) 6px;
  }
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    width: 100%;
    height: 27px;
    padding: 0 var(--space-3);
  }
  button:hover {
    background: var(--surface-raised);
  }
  button[aria-current='true'] {
    background: var(--surface-selected);
    box-shadow: inset 2px 0 var(--accent);
  }
</style>
