<!-- @component The other computers that the project may send to, even those it no longer names. -->
<script lang="ts">
  import Button from '../controls/Button.svelte';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
  const hosts = $derived(editor.session.allowedHosts);
</script>

{#if hosts.length > 0}
  <section aria-label="Allowed hosts">
    <p class="dim">Allowed hosts:</p>
    {#each new Set(hosts) as host (host)}
      <p>
        <span class="figures">{host}</span>
        <Button
          look="link"
          aria-label="Withdraw {host}"
          onclick={() => editor.request('withdrawHosts', { hosts: [host] })}
        >
          Withdraw
        </Button>
      </p>
    {/each}
  </section>
{/if}

<style>
  section {
    --button-height: 1.4em;
    display: flex;
    flex: 1 1 100%;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
    align-items: baseline;
    padding: var(--space-2) var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
