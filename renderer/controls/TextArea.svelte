<!-- @component A `TextField` that grows to several lines. Shift+Enter starts a new one. -->
<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import { clamp } from '../../shared/timeline/time';

  interface Props extends HTMLTextareaAttributes {
    value: string;
    oncommit: (text: string) => unknown;
  }

  const { value, oncommit, ...rest }: Props = $props();
  let draft: string | undefined = $state();
  const text = $derived(draft ?? value);

  async function leave(area: HTMLElement): Promise<void> {
    if (draft === undefined || document.activeElement === area) return;
    await oncommit(draft);
    if (document.activeElement !== area) draft = undefined;
  }

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const leaves = event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey);
    if (!leaves || event.isComposing) return;
    if (event.key === 'Escape') draft = undefined;
    event.preventDefault();
    event.currentTarget.blur();
  }
</script>

<textarea
  spellcheck="false"
  {...rest}
  rows={clamp(text.split('\n').length, 3, 12)}
  value={text}
  oninput={({ currentTarget }) => (draft = currentTarget.value)}
  onblur={({ currentTarget }) => leave(currentTarget)}
  onkeydown={onKeyDown}></textarea>

<style>
  textarea {
    padding: var(--space-1) var(--space-2);
    font-size: var(--size-small);
    resize: none;
  }
</style>
