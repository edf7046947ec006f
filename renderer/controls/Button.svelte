<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { EditorCommandId } from '../../shared/ipc/editorCommands';

  interface Props extends HTMLButtonAttributes {
    /** `quiet` has no face until it is hovered; `small` fits in a row or a track's header. */
    look?: 'plain' | 'primary' | 'go' | 'quiet' | 'link';
    small?: boolean;
    /** The colour that it takes while pressed. */
    tone?: 'accent' | 'warning';
    /** The words of its tooltip, which are otherwise its `aria-label`. */
    title?: string;
    /** The command whose keys the tooltip shows. */
    shortcut?: EditorCommandId;
  }

  const {
    look = 'plain',
    small = false,
    tone = 'accent',
    title,
    shortcut,
    children,
    ...rest
  }: Props = $props();
</script>

<button
  type="button"
  data-tip={title ?? rest['aria-label']}
  data-shortcut={shortcut}
  {...rest}
  class={[look, tone, { small }]}
>
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: var(--button-height);
    height: var(--button-height);
    padding: 0 var(--button-padding, 10px);
    border-radius: var(--radius);
    background: var(--surface-raised);
    white-space: nowrap;
  }
  button:hover:enabled {
    background: var(--surface-hover);
  }
  button:disabled {
    opacity: 0.45;
  }
  .small {
    min-width: 18px;
    height: 18px;
    padding: 0 3px;
    border-radius: var(--radius-small);
    color: var(--text-dim);
    font-size: 10px;
  }
  .quiet,
  .link {
    background: none;
    color: var(--text-dim);
  }
  .link {
    color: var(--accent-text);
  }
  .primary,
  .go {
    --face: var(--accent);
    background: var(--face);
    color: var(--text-on-colour);
    font-weight: 600;
    /* The focus ring would be lost against the face. */
    outline-offset: 2px;
  }
  .go {
    --face: var(--go);
    min-width: 46px;
  }
  button:is(.primary, .go):hover:enabled {
    background: var(--face);
    filter: brightness(1.1);
  }
  button[aria-pressed='true']:is(.accent, .accent:hover) {
    background: var(--accent-surface);
    color: var(--accent-text);
  }
  button[aria-pressed='true']:is(.warning, .warning:hover) {
    background: var(--warning-surface);
    color: var(--warning);
  }
</style>
