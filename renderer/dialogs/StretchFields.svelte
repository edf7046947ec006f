<script lang="ts">
  import DialogField from './DialogField.svelte';
  import type { Stretch } from './Stretch';

  interface Props {
    stretch: Stretch;
    startLabel: string;
    showsProblem: boolean;
  }

  const { stretch, startLabel, showsProblem }: Props = $props();
  const { start, length } = $derived(stretch);
</script>

<DialogField label={startLabel} bind:text={start.text} problem={start.problem} {showsProblem} />
<DialogField label="Length" bind:text={length.text} problem={length.problem} {showsProblem} />
