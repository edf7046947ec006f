<!-- @component A form that makes one edit. It stays open, saying why, until that is accepted. -->
<script lang="ts">
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Command } from '../../shared/document/commands';
  import Button from '../controls/Button.svelte';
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
    const wasMade = await editor.execute(edit);
    isWaiting = false;
    if (wasMade) return close();
    // The reason has just been posted as a notice, but belongs in here.
    const notice = editor.notices.shown.at(-1);
    refusal = notice?.message;
    if (notice) editor.notices.dismiss(notice);
  }

  function confirmFromChoice(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.target instanceof HTMLSelectElement) void confirm(event);
  }
</script>

<Dialog.Root open onOpenChange={close}>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-scrim" />
    <Dialog.Content
      class="dialog"
      interactOutsideBehavior="ignore"
      preventScroll={false}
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
    </Dialog.Content>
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
