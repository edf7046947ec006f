<!-- @component What has fired and how late, or else the messages that went out and came in. -->
<script lang="ts">
  import { tick } from 'svelte';
  import Button from '../controls/Button.svelte';
  import { useEditor } from '../editor/context';
  import FiredCells from './FiredCells.svelte';
  import LatenessSummary from './LatenessSummary.svelte';
  import Log from './Log.svelte';

  const { playback, workspace } = useEditor();
  const id = $props.id();
  const isEmpty = $derived(playback.log.length + playback.traffic.length === 0);

  /** Each view has a button of its own, so the focus is handed on. */
  async function switchView(): Promise<void> {
    workspace.showsTraffic = !workspace.showsTraffic;
    await tick();
    document.getElementById(id)?.focus();
  }
</script>

{#snippet tools()}
  <Button {id} look="quiet" aria-pressed={workspace.showsTraffic} onclick={switchView}>
    Traffic
  </Button>
  <Button look="quiet" disabled={isEmpty} onclick={() => playback.clearLog()}>Clear</Button>
{/snippet}

{#if workspace.showsTraffic}
  <Log
    label="Traffic"
    entries={playback.traffic}
    columns="2em minmax(6em, 1fr) minmax(0, 3.5fr)"
    emptyText="No traffic yet. What outputs send and remote control receives shows here."
  >
    {#snippet summary()}
      <p class="dim one-line">Messages: {playback.trafficCount.toLocaleString('en')}</p>
    {/snippet}
    {#snippet cells({ output, text })}
      <span role="gridcell" class="dim">{output === undefined ? 'In' : 'Out'}</span>
      <span role="gridcell" class="one-line">{output ?? 'Remote control'}</span>
      <span role="gridcell" class="one-line figures" title={text}>{text}</span>
    {/snippet}
    {@render tools()}
  </Log>
{:else}
  <Log
    label="What has fired"
    entries={playback.log}
    columns="6.9em minmax(5em, 1.2fr) minmax(6em, 2.6fr) minmax(0, 1.4fr) 6.5em"
    emptyText="Nothing has fired yet. Play, and each cue shows here with how late it went out."
  >
    {#snippet summary()}<LatenessSummary />{/snippet}
    {#snippet cells(fired)}<FiredCells {...fired} />{/snippet}
    {@render tools()}
  </Log>
{/if}
