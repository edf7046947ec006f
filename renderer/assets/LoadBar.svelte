<!-- @component How far a batch of loads has come, with a button that cancels it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../controls/Button.svelte';
  import type { LoadTotals } from './LoadQueue';
  import { sizeText } from './sizeText';

  interface Props {
    name: string;
    totals: LoadTotals;
    oncancel: () => void;
  }

  const { name, totals, oncancel }: Props = $props();
</script>

<div class="dim" title="{sizeText(totals.bytesDone)} of {sizeText(totals.bytes)}">
  <span class="one-line">{name}</span>
  <span>{totals.filesDone} of {totals.files}</span>
  <Button look="quiet" small aria-label="Cancel loading {name}" onclick={oncancel}>
    <X size={12} />
  </Button>
  <progress aria-label="Loading {name}" value={totals.bytesDone} max={totals.bytes || 1}></progress>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto auto;
    align-items: center;
    gap: 2px var(--space-1);
    padding: var(--space-1) 10px var(--space-1) var(--space-3);
    font-size: var(--size-small);
  }
  progress {
    grid-column: 1 / -1;
    width: 100%;
    height: 3px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--surface-hover);
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
</style>
