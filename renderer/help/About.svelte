<script lang="ts">
  import { Dialog } from 'bits-ui';
  import Button from '../controls/Button.svelte';
  import Modal from '../controls/Modal.svelte';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
  const versions = editor.request('readVersions', undefined);

  function close(): void {
    editor.workspace.dialog = undefined;
  }
</script>

<Modal onclose={close}>
  <Dialog.Title class="dialog-title">About Cuelane</Dialog.Title>
  <Dialog.Description class="dialog-description dim">
    A timeline editor and player for shows, installations and lessons.
  </Dialog.Description>
  <dl>
    {#await versions then reply}
      {#if reply.ok}
        <dt class="dim">Version</dt>
        <dd>{reply.value.app}</dd>
        <dt class="dim">Electron</dt>
        <dd>{reply.value.electron}</dd>
      {/if}
    {/await}
    <dt class="dim">Licence</dt>
    <dd>MIT</dd>
  </dl>
  <div><Button look="primary" onclick={close}>Close</Button></div>
</Modal>

<style>
  dl {
    display: grid;
    grid-template-columns: 7em 1fr;
    gap: var(--space-1);
    user-select: text;
  }
  dd {
    margin: 0;
  }
  div {
    text-align: end;
  }
</style>
