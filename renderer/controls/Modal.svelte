<!-- @component The frame of every dialog: open for as long as it exists, over a dimmed window. -->
<script lang="ts">
  import { Dialog } from 'bits-ui';

  interface Props extends Omit<Dialog.ContentProps, 'onclose'> {
    onclose: () => void;
  }

  const { onclose, class: extraClass, ...content }: Props = $props();
</script>

<Dialog.Root open onOpenChange={onclose}>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-scrim" />
    <Dialog.Content class={['dialog', extraClass]} preventScroll={false} {...content} />
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global {
    .dialog-scrim {
      position: fixed;
      z-index: 10;
      inset: 0;
      background: var(--surface-scrim);
    }
    .dialog {
      position: fixed;
      z-index: 10;
      inset: 22vh 0 auto;
      width: 31em;
      max-height: 75vh;
      margin: 0 auto;
      padding: var(--space-4);
      overflow-y: auto;
      border: 1px solid var(--line-strong);
      border-radius: var(--radius-large);
      outline: none;
      background: var(--surface-bar);
      box-shadow: var(--shadow);
    }
    .dialog-description {
      margin-bottom: var(--space-2);
    }
    .dialog-title {
      font-size: var(--size-title);
      font-weight: 600;
    }
  }
</style>
