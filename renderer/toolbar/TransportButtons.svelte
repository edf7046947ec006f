<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import Square from '@lucide/svelte/icons/square';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { RATE_STEPS } from '../editor/commands/transport';
  import { useEditor } from '../editor/context';

  const { playback } = useEditor();
  const solid = { size: 13, fill: 'currentColor' };
  const rateText = (rate: number): string => `${Number.isInteger(rate) ? rate.toFixed(1) : rate}×`;
  const rates = $derived(
    RATE_STEPS.map((rate) => ({
      label: rateText(rate),
      checked: rate === playback.state.rate,
      choose: () => playback.send({ type: 'setRate', rate }),
    })),
  );
</script>

<CommandButton command="goToStart" aria-label="Go to start"><SkipBack {...solid} /></CommandButton>
<CommandButton command="playPause" look="go" aria-label={playback.isPlaying ? 'Pause' : 'Play'}>
  {#if playback.isPlaying}<Pause {...solid} />{:else}<Play {...solid} />{/if}
</CommandButton>
<CommandButton command="stop" aria-label="Stop"><Square {...solid} size={11} /></CommandButton>
<CommandButton command="loop">Loop</CommandButton>
<MenuButton
  entries={[rates]}
  title="Playback rate"
  aria-label="Playback rate {rateText(playback.state.rate)}"
>
  {rateText(playback.state.rate)}
</MenuButton>
