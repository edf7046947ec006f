<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { STAGE_KEYS } from './stageKeys';

  interface Props extends HTMLButtonAttributes {
    /** Stands out, and is what Enter means. */
    isDefault?: boolean;
    /** Makes it one of a list of choices, counted from 0. The first nine have a digit. */
    choice?: number;
  }

  const { isDefault = false, choice, children, ...rest }: Props = $props();
  const digit = $derived(choice !== undefined && choice < 9 ? String(choice + 1) : undefined);
</script>

<button
  type="button"
  class:choice={choice !== undefined}
  data-default={isDefault || undefined}
  data-digit={digit}
  data-keys={STAGE_KEYS}
  aria-keyshortcuts={digit}
  {...rest}
>
  {#if choice !== undefined}<span class="number" aria-hidden="true">{choice + 1}</span>{/if}
  {@render children?.()}
</button>

<style>
  button {
    position: relative;
    padding: 0.5em 1.3em;
    border: 0.08em solid var(--stage-line);
    border-radius: 0.5em;
    background: var(--stage-face);
    font-weight: 600;
    white-space: pre-line;
  }
  button:hover:enabled {
    background-image: linear-gradient(var(--stage-hover), var(--stage-hover));
  }
  button:focus-visible {
    outline: 0.12em solid var(--stage-text);
    outline-offset: 0.1em;
  }
  [data-default] {
    border-color: transparent;
    background: var(--stage-accent);
    color: var(--text-on-colour);
  }
  [data-default]:disabled {
    opacity: 0.4;
  }
  .choice {
    display: flex;
    gap: 0.7em;
    align-items: center;
    width: 100%;
    padding: 0.55em 0.7em;
    font-weight: 500;
    text-align: start;
  }
  .number {
    flex: none;
    min-width: 1.9em;
    border-radius: 1em;
    background: var(--stage-line);
    font-size: 0.8em;
    line-height: 1.9;
    text-align: center;
  }
  [aria-checked='true'] {
    border-color: var(--stage-accent);
  }
  [aria-checked='true'] .number {
    background: var(--stage-accent);
    color: var(--text-on-colour);
  }
</style>
