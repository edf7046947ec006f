<!--
@component
Shows a value, and hands over what was typed on Enter or on leaving. Escape puts the value back.
Enter and Escape both leave the field, so that shortcuts work again.
-->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    value: string;
    /** Called only if the text was changed. The field shows that text until this has settled. */
    oncommit: (text: string) => unknown;
    /** Called once the field has been left, changed or not. */
    onleave?: () => void;
  }

  const { value, oncommit, onleave, class: extraClass, ...rest }: Props = $props();
  /** What has been typed, safe from changes to the value. */
  let draft: string | undefined = $state();
  let isChanged = false;

  async function leave(field: HTMLInputElement): Promise<void> {
    // Switching to another window blurs the field too, but the person has not left it.
    if (document.activeElement === field && !document.hasFocus()) return;
    const text = isChanged ? draft : undefined;
    isChanged = false;
    if (text !== undefined) await oncommit(text);
    else await Promise.resolve();
    if (document.activeElement !== field) draft = undefined;
    onleave?.();
  }

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    if (event.key === 'Escape') isChanged = false;
    // Or Enter would go on to press whatever takes the focus next.
    else event.preventDefault();
    event.currentTarget.blur();
  }
</script>

<input
  type="text"
  spellcheck="false"
  {...rest}
  class={extraClass}
  value={draft ?? value}
  onfocus={({ currentTarget }) => currentTarget.select()}
  oninput={({ currentTarget }) => {
    draft = currentTarget.value;
    isChanged = true;
  }}
  onblur={({ currentTarget }) => leave(currentTarget)}
  onkeydown={onKeyDown}
/>

<style>
  input {
    width: 100%;
    min-width: 0;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 1px solid var(--line-control);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    text-overflow: ellipsis;
  }
  input:disabled {
    color: var(--text-dim);
  }
</style>
