<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import type { Option } from './Option';

  interface Props extends HTMLSelectAttributes {
    /** Undefined shows the placeholder. */
    value: string | undefined;
    options: readonly Option[];
    /** Once this has settled the control shows `value` again, whether or not that has changed. */
    onchoose: (value: string) => unknown;
  }

  const { value, options, onchoose, placeholder, ...rest }: Props = $props();

  async function choose(select: HTMLSelectElement): Promise<void> {
    await onchoose(select.value);
    select.value = value ?? '';
  }
</script>

<div>
  <select
    {...rest}
    class={{ dim: value === undefined }}
    value={value ?? ''}
    onchange={({ currentTarget }) => choose(currentTarget)}
  >
    {#if value === undefined}<option value="" disabled>{placeholder}</option>{/if}
    {#each options as option (option.value)}
      <option value={option.value} disabled={option.disabled}>{option.label}</option>
    {/each}
  </select>
  <span class="dim"><ChevronDown size="1em" /></span>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
  }
  select {
    grid-area: 1 / 1;
    padding-right: calc(var(--space-4) + var(--space-1));
    text-overflow: ellipsis;
    appearance: none;
  }
  option:enabled {
    color: var(--text);
  }
  span {
    grid-area: 1 / 1;
    justify-self: end;
    margin-right: var(--space-2);
    pointer-events: none;
  }
</style>
