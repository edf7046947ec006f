<!-- @component How each output is doing, and remote control. -->
<script lang="ts">
  import CommandButton from '../controls/CommandButton.svelte';
  import Panel from '../panels/Panel.svelte';
  import AllowedHosts from './AllowedHosts.svelte';
  import OutputTable from './OutputTable.svelte';
  import RemoteControl from './RemoteControl.svelte';
</script>

<Panel>
  {#snippet tools()}<CommandButton command="panic" look="quiet">Panic</CommandButton>{/snippet}
  <div>
    <OutputTable />
    <AllowedHosts />
    <RemoteControl />
  </div>
</Panel>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: start;
    height: 100%;
    overflow: hidden auto;
  }
  div > :global(:first-child) {
    flex: 3 1 36em;
  }
  div > :global(:last-child) {
    flex: 1 1 26em;
  }
</style>
