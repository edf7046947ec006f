<!-- @component What the audience sees and answers: the largest 16:9 picture that fits its parent. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isPale } from '../../shared/stage/isPale';
  import { pictureAt } from '../../shared/stage/picture';
  import { signalForKey } from '../editor/signalForKey';
  import { loadImagesAhead } from './loadImagesAhead.svelte';
  import Menu from './Menu.svelte';
  import Question from './Question.svelte';
  import { Rests } from './Rests.svelte';
  import StageButton from './StageButton.svelte';
  import { focusStage, pressStageKey, STAGE_KEYS } from './stageKeys';
  import StageLayer from './StageLayer.svelte';
  import type { StageSource } from './StageSource';

  interface Props {
    source: StageSource;
    /** Otherwise the focus moves within the stage only once the person has put it there. */
    takesFocus?: boolean;
    /** Shown while nothing is playing. */
    offer?: Snippet;
  }

  const props: Props = $props();
  // svelte-ignore state_referenced_locally
  const { source } = props;
  const { playback } = source;
  const rests = new Rests(playback);
  loadImagesAhead(source);

  const picture = $derived.by(() => {
    const { index } = source;
    const { live, position, state } = playback;
    const sequence = index.sequence(state.sequence);
    const atStart = playback.isAtRest ? undefined : playback.atStart;
    return sequence && pictureAt({ index, live, atStart, rests: rests.all }, sequence, position);
  });
  const background = $derived(picture?.background ?? '#000000');
  const layers = $derived(picture?.layers ?? []);
  const hold = $derived(playback.flow.hold);
  const isIdle = $derived(playback.isAtRest && !hold && playback.flow.stepped === undefined);
  /** Changes whenever another set of buttons comes up. */
  const step = $derived.by(() => {
    if (!hold) return isIdle && `${playback.state.status} ${playback.progress?.resumesIn}`;
    const isDone = hold.type === 'menu' ? hold.isComplete : 'result' in hold && !!hold.result;
    return `${hold.cue} ${hold.type} ${isDone}`;
  });

  let stage: HTMLElement | undefined = $state();
  let hadFocus = false;
  $effect.pre(() => {
    void step;
    hadFocus = stage?.contains(document.activeElement) ?? false;
  });
  $effect(() => {
    void step;
    if (stage && (props.takesFocus || hadFocus)) focusStage(stage);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (!stage || event.defaultPrevented) return;
    const signal = signalForKey(hold, event);
    if (signal !== undefined) {
      if (!event.repeat) playback.send({ type: 'signal', signal });
    } else if (event.ctrlKey || event.metaKey || event.altKey || !pressStageKey(stage, event)) {
      return;
    }
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  bind:this={stage}
  class="surround"
  role="group"
  aria-label="Stage"
  tabindex="-1"
  data-entry
  data-keys={hold && hold.type !== 'pause' ? STAGE_KEYS : undefined}
  {onkeydown}
>
  <div
    class="picture audience"
    class:pale={isPale(background) && !layers.some(({ image }) => image)}
    style:background-color={background}
  >
    <div aria-live={props.takesFocus ? 'polite' : 'off'}>
      {#each layers as layer (layer.id)}
        <StageLayer {layer} url={layer.image && source.assets.urlOf(layer.image)} />
      {/each}
    </div>
    {#key hold?.cue}
      {#if hold?.type === 'menu'}
        <Menu {hold} {playback} />
      {:else if hold?.type === 'question'}
        <Question {hold} {source} />
      {:else if hold?.type === 'wait' && hold.button}
        {@const { signal } = hold}
        <div class="wait" data-buttons>
          <StageButton
            isDefault
            data-first
            onclick={() => playback.send({ type: 'signal', signal })}
          >
            {hold.button}
          </StageButton>
        </div>
      {:else if isIdle}
        {@render props.offer?.()}
      {/if}
    {/key}
  </div>
</div>

<style>
  .surround {
    container-type: size;
    display: grid;
    place-content: center;
    height: 100%;
    outline: none;
  }
  .picture {
    --buttons-bottom: 13cqw;
    container-type: size;
    position: relative;
    width: min(100cqw, 100cqh * 16 / 9);
    aspect-ratio: 16 / 9;
    overflow: hidden;
    border-radius: var(--picture-radius, 0);
    color: var(--stage-text);
    overflow-wrap: anywhere;
  }
  /* Text keeps above this band while there are buttons in it, and captions keep below. */
  .picture:has(:global([data-buttons])) {
    --above-buttons: calc(var(--buttons-bottom) + 7cqw);
    --below-buttons: calc(100% - var(--buttons-bottom) + 0.3cqw);
  }
  .pale {
    --ink: var(--text-on-colour);
    --halo: transparent;
  }
  .wait {
    position: absolute;
    inset: auto 8cqw var(--buttons-bottom);
    font-size: 2.4cqw;
    text-align: center;
  }
</style>
