<!-- @component The way back out of a nested sequence that has been entered. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { titleOf } from '../../shared/model/sequence';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
</script>

{#if editor.trail.length > 0}
  <nav aria-label="Nesting">
    {#each editor.trail as { sequence }, depth (depth)}
      <button type="button" class="one-line" onclick={() => editor.leaveTo(depth)}>
        {titleOf(editor.index.sequence(sequence)!)}
      </button>
      <ChevronRight size={12} />
    {/each}
    <span class="one-line" aria-current="location">{titleOf(editor.sequence)}</span>
  </nav>
{/if}

<style>
  nav {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: var(--control-height);
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--surface-bar);
  }
  button {
    color: var(--accent-text);
  }
  button:hover {
    text-decoration: underline;
  }
</style>
