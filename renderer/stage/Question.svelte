<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import type { QuestionHold } from '../../shared/flow/flowState';
  import { isEmpty } from '../../shared/progress/questions';
  import Card from './Card.svelte';
  import StageButton from './StageButton.svelte';
  import StageImage from './StageImage.svelte';
  import type { StageSource } from './StageSource';

  const { hold, source }: { hold: QuestionHold; source: StageSource } = $props();
  const { playback, assets } = $derived(source);
  const { responses, result } = $derived(hold);
  const score = $derived(playback.progress?.score);
  const hasImages = $derived(responses.some(({ image }) => image));
  // Set ahead of playback's answer, so that a quick Enter finds the response selected.
  let selected = $derived(hold.selected);
  const tabStop = $derived(selected ?? responses.findIndex((response) => !isEmpty(response)));

  function nameOf(choice: number): string {
    return responses[choice]?.text.trim() || `Picture ${choice + 1}`;
  }

  function select(choice: number): void {
    selected = choice;
    playback.send({ type: 'choose', choice });
  }
</script>

<Card note={hold.practice ? 'Practice · not scored' : 'Question'} title={hold.prompt}>
  <div role="radiogroup" aria-label={hold.prompt} class:pictures={hasImages}>
    {#each responses as response, choice (choice)}
      {#if !isEmpty(response)}
        <StageButton
          {choice}
          role="radio"
          aria-label={nameOf(choice)}
          aria-checked={choice === selected}
          disabled={result !== undefined}
          tabindex={choice === tabStop ? 0 : -1}
          data-first={choice === tabStop || undefined}
          onclick={() => select(choice)}
        >
          {#if hasImages}
            <span class="image">
              <StageImage url={response.image && assets.urlOf(response.image)} />
            </span>
          {/if}
          <span class="words" dir="auto">{response.text}</span>
          {#if choice === result?.answer}
            <span class="right"><Check size="1.2em" strokeWidth={3} /></span>
          {:else if result && choice === selected}
            <span class="wrong"><X size="1.2em" strokeWidth={3} /></span>
          {/if}
        </StageButton>
      {/if}
    {/each}
  </div>
  {#snippet status()}
    {#if result?.isRight}
      <strong class="right">Right.</strong>
    {:else if result}
      <strong class="wrong">Not quite.</strong> The answer is “{nameOf(result.answer)}”.
    {/if}
    {#if score && !hold.practice}
      <span class="score">Score: {score.right} of {score.total}</span>
    {/if}
  {/snippet}
  {#snippet buttons()}
    {#if result}
      {#if hold.practice}
        <StageButton onclick={() => playback.send({ type: 'resetQuestion' })}>
          Try again
        </StageButton>
      {/if}
      <!-- The second click of a double-click on Check must not skip the result. -->
      <StageButton
        isDefault
        data-first
        onclick={({ detail }) => detail < 2 && playback.send({ type: 'proceed' })}
      >
        Continue
      </StageButton>
    {:else}
      <StageButton
        isDefault
        disabled={selected === undefined}
        onclick={() => playback.send({ type: 'evaluate' })}
      >
        Check
      </StageButton>
    {/if}
  {/snippet}
</Card>

<style>
  div {
    display: grid;
    gap: 0.5em;
  }
  .pictures {
    grid-template-columns: repeat(auto-fit, minmax(7em, 1fr));
  }
  .pictures > :global(button) {
    flex-wrap: wrap;
    align-content: start;
    gap: 0.5em;
  }
  .image {
    position: relative;
    flex: 0 0 100%;
    order: -1;
    height: 7em;
  }
  .words {
    flex: 1;
  }
  .pictures .words {
    font-size: 0.8em;
  }
  .right {
    color: var(--go);
  }
  .wrong {
    color: var(--danger);
  }
  .score {
    display: block;
  }
</style>
