<!-- @component The progress of all loads and of each sequence's, or a way to take them up again. -->
<script lang="ts">
  import { titleOf } from '../../shared/model/sequence';
  import CommandButton from '../controls/CommandButton.svelte';
  import { useEditor } from '../editor/context';
  import LoadBar from './LoadBar.svelte';

  const editor = useEditor();
  const { assets } = editor;
  const all = $derived(assets.totals());
  const { sequences } = $derived(editor.index.project);
</script>

{#if all}
  <LoadBar name="All assets" totals={all} oncancel={() => assets.cancel()} />
  {#each sequences.length > 1 ? sequences : [] as sequence (sequence.id)}
    {@const totals = assets.totals(sequence.id)}
    {#if totals}
      <LoadBar name={titleOf(sequence)} {totals} oncancel={() => assets.cancel(sequence.id)} />
    {/if}
  {/each}
{:else if assets.having('cancelled').length > 0}
  <div>
    <CommandButton command="loadAssetsAgain" look="link">Load the rest</CommandButton>
  </div>
{/if}

<style>
  div {
    padding-left: var(--space-1);
  }
</style>
