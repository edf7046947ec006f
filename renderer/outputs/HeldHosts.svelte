<!-- @component Stays in sight for as long as the project has hosts that it may not send to. -->
<script lang="ts">
  import { heldHosts } from '../../shared/outputs/hosts';
  import Button from '../controls/Button.svelte';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
  const hosts = $derived(heldHosts(editor.index.project.outputs, editor.session.allowedHosts));
  const names = $derived(hosts.join(', '));
</script>

{#if hosts.length > 0}
  <section aria-label="Held hosts">
    <p role="status" class="one-line" title={names}>
      This project sends to other computers. Nothing goes to them until you allow it: {names}
    </p>
    <Button onclick={() => editor.request('allowHosts', { hosts })}>Allow…</Button>
  </section>
{/if}

<style>
  section {
    --button-height: var(--control-height);
    display: flex;
    gap: var(--space-3);
    align-items: center;
    justify-content: space-between;
    padding: var(--space-1) var(--space-3);
    background: var(--warning-surface);
  }
  p {
    color: var(--warning);
  }
</style>
