<!--
@component
The window's one tooltip. An element gives its words in `data-tip`, and may name in `data-shortcut`
the command whose keys go beside them.
-->
<script lang="ts">
  import { keysOf } from '../../shared/ipc/commandKeys';
  import type { EditorCommandId } from '../../shared/ipc/editorCommands';
  import { clamp } from '../../shared/timeline/time';
  import KeyCaps from './KeyCaps.svelte';
  import { watchForTips } from './watchForTips';

  const GAP = 6;

  const id = $props.id();
  let owner: HTMLElement | undefined = $state.raw();
  const command = $derived(owner?.dataset.shortcut as EditorCommandId | undefined);
  const keys = $derived(command && keysOf(command)[0]);

  $effect(() => watchForTips((next) => queueMicrotask(() => (owner = next))));

  /** Under its owner, or over it where there is no room. */
  function place(tip: HTMLElement): void {
    const { left, width, top, bottom } = owner!.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = tip;
    const x = clamp(left + (width - offsetWidth) / 2, GAP, innerWidth - offsetWidth - GAP);
    const fitsBelow = bottom + offsetHeight + 2 * GAP <= innerHeight;
    const y = fitsBelow ? bottom + GAP : top - GAP - offsetHeight;
    tip.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }

  $effect(() => {
    const described = owner;
    if (!described || described.hasAttribute('aria-describedby')) return;
    described.setAttribute('aria-describedby', id);
    return () => described.removeAttribute('aria-describedby');
  });
</script>

{#if owner?.dataset.tip}
  <div {id} role="tooltip" {@attach place}>
    {owner.dataset.tip}
    {#if keys}<KeyCaps {keys} />{/if}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 30;
    top: 0;
    left: 0;
    display: flex;
    gap: var(--space-2);
    align-items: center;
    max-width: 26em;
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface-bar);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
</style>
