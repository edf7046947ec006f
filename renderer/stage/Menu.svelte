<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Contrast from '@lucide/svelte/icons/contrast';
  import type { MenuHold } from '../../shared/flow/flowState';
  import type { PlaybackLink } from '../editor/PlaybackLink.svelte';
  import Card from './Card.svelte';
  import StageButton from './StageButton.svelte';

  const STANDINGS = {
    unvisited: { words: 'Not started', Icon: Circle },
    started: { words: 'Started', Icon: Contrast },
    complete: { words: 'Complete', Icon: CircleCheck },
  };

  const { hold, playback }: { hold: MenuHold; playback: PlaybackLink } = $props();
  const standings = $derived(hold.destinations.map(({ standing }) => standing));
  const next = $derived(standings.findIndex((standing) => standing !== 'complete'));
</script>

<Card title={hold.title || 'Menu'}>
  <ol>
    {#each hold.destinations as { title, standing }, choice (choice)}
      {@const { words, Icon } = STANDINGS[standing]}
      <li>
        <StageButton
          {choice}
          data-first={choice === next || undefined}
          onclick={() => playback.send({ type: 'choose', choice })}
        >
          <span class="title" dir="auto">{title}</span>
          <span class={['standing', standing]}>
            {words}<Icon size="1.3em" aria-hidden="true" />
          </span>
        </StageButton>
      </li>
    {/each}
  </ol>
  {#snippet status()}
    {standings.filter((standing) => standing === 'complete').length} of {standings.length} complete
  {/snippet}
  {#snippet buttons()}
    {#if hold.isComplete}
      <StageButton isDefault data-first onclick={() => playback.send({ type: 'proceed' })}>
        Continue
      </StageButton>
    {/if}
  {/snippet}
</Card>

<style>
  ol {
    display: grid;
    gap: 0.5em;
  }
  .title {
    flex: 1;
  }
  .standing {
    display: flex;
    gap: 0.5em;
    align-items: center;
    color: var(--stage-text-dim);
    font-size: 0.8em;
  }
  .started {
    color: var(--stage-accent);
  }
  .complete {
    color: var(--go);
  }
</style>
