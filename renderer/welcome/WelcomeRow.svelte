<!-- @component A line of the welcome view's lists: an icon, a name and a word more. -->
<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    Icon: Component<{ size: number }>;
    label: string;
    children: Snippet;
  }

  const { Icon, label, children, ...rest }: Props = $props();
</script>

<li>
  <button type="button" {...rest}>
    <span class="icon"><Icon size={15} /></span>
    <span class="label one-line">{label}</span>
    <span class="detail dim one-line">{@render children()}</span>
  </button>
</li>

<style>
  li {
    margin: 0 calc(-1 * var(--space-2));
  }
  button {
    display: flex;
    gap: 10px;
    align-items: center;
    width: 100%;
    height: var(--button-height);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--surface-raised);
  }
  .icon {
    color: var(--accent-text);
  }
  .label {
    flex: none;
    max-width: 60%;
  }
  .detail {
    flex: 1;
    text-align: right;
  }
</style>
