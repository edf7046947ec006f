<!-- @component A form that makes one edit. It stays open, saying why, until that is accepted. -->
<script lang="ts">
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Command } from '../../shared/document/commands';
  import Button from '../controls/Button.svelte';
  import Modal from '../controls/Modal.svelte';
  import { useEditor } from '../editor/context';

  interface Props {
    title: string;
    description: string;
    /** The words on the confirming button. */
    verb: string;
    /** Undefined while a field holds a bad value. A function stands for what is not an edit. */
    command: () => Command | (() => void) | undefined;
    /** Is told whether to show problems, which would be a nuisance before the first try. */
    children: Snippet<[boolean]>;
  }

  const { title, description, verb, command, children }: Props = $props();
  const editor = useEditor();
  let form: HTMLFormElement | undefined = $state();
  let wasTried = $state(false);
  let refusal: string | undefined = $state();
  let isWaiting = false;

  function close(): void {
    editor.workspace.dialog = undefined;
  }

  function focusFirst(selector: string): void {
    const field = form?.querySelector<HTMLElement>(selector);
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  }

  async function confirm(event: Event): Promise<void> {
    event.preventDefault();
    if (isWaiting) return;
    wasTried = true;
    const edit = command();
    if (!edit) return focusFirst('[data-faulty=true]');
    if (typeof edit === 'function') {
      edit();
      return close();
    }
    isWaiting = true;
    const wasMade = await editor.execute(edit, (message) => (refusal = message));
    isWaiting = false;
    if (wasMade) close();
  }

  function confirmFromChoice(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.target instanceof HTMLSelectElement) void confirm(event);
  }
</script>

<Modal
  onclose={close}
  interactOutsideBehavior="ignore"
  onkeydown={confirmFromChoice}
  onOpenAutoFocus={(event) => {
    event.preventDefault();
    focusFirst('input, select, button');
  }}
>
  <form bind:this={form} onsubmit={confirm} oninput={() => (refusal = undefined)}>
    <Dialog.Title class="dialog-title">{title}</Dialog.Title>
    <Dialog.Description class="dialog-description dim">{description}</Dialog.Description>
    {@render children(wasTried)}
    {#if refusal}<p role="alert">{refusal}</p>{/if}
    <div class="buttons">
      <Button onclick={close}>Cancel</Button>
      <Button type="submit" look="primary">{verb}</Button>
    </div>
  </form>
</Modal>

<style>
  form {
    --label-width: 7em;
    display: grid;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  p {
    color: var(--danger);
  }
  .buttons {
    display: flex;
    gap: var(--space-2);
    justify-content: end;
    margin-top: var(--space-2);
  }
</style>
