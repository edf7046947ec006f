<!-- @component A control with its name beside it, and what is wrong with its value below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** Stands in place of the label, and the control must then carry its own name. */
    lead?: Snippet;
    problem?: string;
    explanation?: string;
    /** Is handed the attributes that tie the control to its name and its problem. */
    children: Snippet<[{ id: string; 'aria-invalid': boolean; 'aria-describedby'?: string }]>;
  }

  const { label, lead, problem, explanation, children }: Props = $props();
  const id = $props.id();
  const problemId = $derived(problem ? `${id}-problem` : undefined);
</script>

<div class="row">
  {#if lead}{@render lead()}{:else}<label class="dim" for={id}>{label}</label>{/if}
  {@render children({ id, 'aria-invalid': Boolean(problem), 'aria-describedby': problemId })}
  {#if problem}<p id={problemId} role="alert">{problem}</p>{/if}
  {#if explanation}<small class="dim">{explanation}</small>{/if}
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: var(--label-width, 6.2em) minmax(0, 1fr);
    gap: var(--space-1) 0;
    align-items: start;
  }
  label {
    line-height: var(--control-height);
  }
  small {
    grid-column: 1 / -1;
    font-size: var(--size-small);
  }
  p {
    grid-column: 1 / -1;
    color: var(--danger);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }
  .row :global(:is(input[type='text'], select, textarea)) {
    width: 100%;
    min-height: var(--control-height);
    padding-left: var(--space-2);
    border: 1px solid var(--line-control);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .row :global(:is(input[type='text'], select, textarea):disabled) {
    color: var(--text-dim);
    opacity: 1;
  }
  .row :global(:is(input[type='text'], textarea)[aria-invalid='true']) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  .row :global(::placeholder) {
    font: var(--size-text) var(--font-text);
  }
</style>
