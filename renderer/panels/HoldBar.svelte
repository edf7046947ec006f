<!-- @component Says what the show is waiting for, and offers the ways to release it. -->
<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import type { Hold } from '../../shared/flow/flowState';
  import Button from '../controls/Button.svelte';
  import { countdownText } from '../cueList/cueState';
  import { useEditor } from '../editor/context';
  import GoButton from './GoButton.svelte';
  import { holdText } from './holdText';

  const COUNTDOWN_MS = 100;

  const { hold }: { hold: Hold } = $props();
  const { playback } = useEditor();
  const deadline = $derived(hold.type === 'wait' ? hold.deadline : undefined);
  let left = $state(0);

  $effect(() => {
    if (deadline === undefined) return;
    const count = (): void => void (left = playback.timeUntil(deadline));
    count();
    const timer = setInterval(count, COUNTDOWN_MS);
    return () => clearInterval(timer);
  });
</script>

<div role="group" aria-label="Hold">
  <Hourglass size="1.1em" />
  <span class="one-line">
    <strong>{holdText(hold)}</strong>{hold.label && ` · ${hold.label}`}
  </span>
  {#if deadline !== undefined && left > 0}
    <span class="figures" role="timer">goes on {countdownText(left)}</span>
  {/if}
  {#if hold.type === 'wait'}
    {@const { signal } = hold}
    <Button onclick={() => playback.send({ type: 'signal', signal })}>Send signal</Button>
  {/if}
  <GoButton />
</div>

<style>
  div {
    --button-height: var(--control-height);
    display: flex;
    grid-area: hold;
    gap: var(--space-2);
    align-items: center;
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
    background: var(--warning-surface);
    color: var(--warning);
    white-space: nowrap;
  }
  .one-line {
    flex: 1;
  }
  strong {
    font-weight: 600;
  }
</style>
