<script lang="ts">
  import FormRow from '../controls/FormRow.svelte';

  interface Props {
    label: string;
    text: string;
    problem?: string;
    showsProblem?: boolean;
    /** Words, as against times and numbers. */
    isProse?: boolean;
  }

  let {
    label,
    text = $bindable(),
    problem,
    showsProblem = false,
    isProse = false,
  }: Props = $props();
</script>

<FormRow {label} problem={showsProblem ? problem : undefined}>
  {#snippet children(control)}
    <input
      type="text"
      spellcheck="false"
      {...control}
      class={{ figures: !isProse }}
      data-faulty={problem !== undefined}
      bind:value={text}
    />
  {/snippet}
</FormRow>
