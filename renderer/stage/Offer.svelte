<!-- @component Lets the audience start or resume while nothing is playing. -->
<script lang="ts">
  import { isLesson } from '../../shared/stage/isLesson';
  import StageButton from './StageButton.svelte';
  import type { StageSource } from './StageSource';

  const { source, isPointerStill }: { source: StageSource; isPointerStill: boolean } = $props();
  const { playback } = $derived(source);
  const project = $derived(source.index.project);
  const isForAudience = $derived(isLesson(source.index));
  /** An operator's show must not have buttons on it before it starts and after it ends. */
  const isUnseen = $derived(isPointerStill && !isForAudience);
  const hasEnded = $derived(playback.state.status === 'ended');
  const canResume = $derived(!hasEnded && playback.progress?.resumesIn !== undefined);
  const score = $derived(playback.progress?.score);

  function start(): void {
    // A lesson may end in any of its sequences, but begins with the first.
    if (isForAudience && hasEnded) playback.load(project.sequences[0]!.id);
    playback.send({ type: 'playFromStart' });
  }
</script>

<div class:unseen={isUnseen} data-buttons={isUnseen ? undefined : ''}>
  {#if score?.answered}<p>Score: {score.right} of {score.total}</p>{/if}
  {#if canResume}
    <StageButton isDefault data-first onclick={() => playback.send({ type: 'resume' })}>
      Resume
    </StageButton>
    <StageButton onclick={start}>Start</StageButton>
  {:else}
    <StageButton isDefault data-first onclick={start}>Start</StageButton>
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: auto 0 var(--buttons-bottom);
    display: flex;
    gap: 0.6em;
    justify-content: center;
    font-size: 2.4cqw;
    transition: opacity 0.3s;
  }
  .unseen {
    opacity: 0;
  }
  p {
    padding: 0.58em 1.1em;
    border-radius: 0.5em;
    background: var(--stage-card);
    font-weight: 600;
  }
</style>
