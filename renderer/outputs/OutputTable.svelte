<script lang="ts">
  import { addOutputCommands } from '../../shared/ipc/editorCommands';
  import type { Protocol } from '../../shared/model/output';
  import { PROTOCOLS } from '../../shared/model/protocols';
  import { titleOf } from '../../shared/model/sequence';
  import { heldHost } from '../../shared/outputs/hosts';
  import Button from '../controls/Button.svelte';
  import CommandButton from '../controls/CommandButton.svelte';
  import { useEditor } from '../editor/context';
  import { conditionOf } from './condition';
  import { addressOf } from './addressOf';
  import StatusDot from './StatusDot.svelte';

  const editor = useEditor();
  const { playback } = editor;
  const { outputs } = $derived(editor.index.project);
</script>

{#if outputs.length === 0}
  <div>
    <p class="dim">No outputs yet. They carry cues and curves to other gear. Add one:</p>
    <div class="kinds">
      {#each Object.entries(addOutputCommands) as [protocol, command] (protocol)}
        <CommandButton {command}>{PROTOCOLS[protocol as Protocol].name}</CommandButton>
      {/each}
    </div>
  </div>
{:else}
  <table aria-label="Outputs">
    <thead class="caption">
      <tr><th>Output</th><th>Address</th><th>Status</th><th class="count">Sent</th></tr>
    </thead>
    <tbody>
      {#each outputs as output (output.id)}
        {@const { tone, words } = conditionOf(output.id, playback.outputs)}
        {@const sent = playback.outputs.statuses.find(({ id }) => id === output.id)?.sent ?? 0}
        {@const host = heldHost(output, editor.session.allowedHosts)}
        <tr>
          <td>{titleOf(output)}</td>
          <td class="dim">
            {PROTOCOLS[output.protocol].name} <span class="figures">{addressOf(output)}</span>
          </td>
          <td>
            <StatusDot {tone} />
            {words}
            {#if host}
              <Button look="link" onclick={() => editor.request('allowHosts', { hosts: [host] })}>
                Allow…
              </Button>
            {/if}
          </td>
          <td class="count figures">{sent.toLocaleString('en')}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  .kinds {
    --button-height: var(--control-height);
    display: flex;
    gap: var(--space-1);
    padding: 0 var(--space-3) var(--space-2);
  }
  table {
    --button-height: 1.4em;
    border-collapse: collapse;
  }
  p,
  th,
  td {
    padding: 6px 0 6px var(--space-3);
  }
  th,
  td {
    border-bottom: 1px solid var(--line-grid);
    font-weight: inherit;
    overflow-wrap: anywhere;
    text-align: left;
    vertical-align: baseline;
  }
  th,
  .count {
    white-space: nowrap;
  }
  td:nth-child(1) {
    width: 25%;
  }
  td:nth-child(2) {
    width: 30%;
  }
  .count {
    width: 5em;
    padding-right: var(--space-3);
    text-align: right;
  }
</style>
