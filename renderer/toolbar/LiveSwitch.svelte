<!-- @component The switch for rehearsing with outputs off. It is off that has to catch the eye. -->
<script lang="ts">
  import CommandButton from '../controls/CommandButton.svelte';
  import { useEditor } from '../editor/context';
  import StatusDot from '../outputs/StatusDot.svelte';

  const { playback } = useEditor();
  const { isLive, statuses } = $derived(playback.outputs);
  const isSound = $derived(statuses.every(({ health }) => health === 'ready'));
</script>

<div class:off={!isLive}>
  <CommandButton command="outputsLive" aria-pressed={undefined}>
    <StatusDot tone={isLive ? (isSound ? 'go' : 'warning') : 'idle'} />
    Outputs {isLive ? 'live' : 'off'}
  </CommandButton>
</div>

<style>
  div > :global(button) {
    width: 8.6em;
    padding: 0;
  }
  .off {
    --surface-raised: var(--warning-surface);
    --surface-hover: var(--warning-surface);
    color: var(--warning);
  }
</style>
