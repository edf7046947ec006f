<script lang="ts">
  import FormRow from '../controls/FormRow.svelte';

  interface Props {
    label: string;
    entry: { text: string; readonly problem?: string };
    showsProblem?: boolean;
    /** Words, as against times and numbers. */
    isProse?: boolean;
  }

  const { label, entry, showsProblem = false, isProse = false }: Props = $props();
</script>

<FormRow {label} problem={showsProblem ? entry.problem : undefined}>
  {#snippet children(control)}
    <input
      type="text"
      spellcheck="false"
      {...control}
      class={{ figures: !isProse }}
      data-faulty={entry.problem !== undefined}
      bind:value={() => entry.text, (text) => Object.assign(entry, { text })}
    />
  {/snippet}
</FormRow>
