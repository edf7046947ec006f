<!-- @component A choice among more options than can be listed: a search narrows them down. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Option } from '../controls/Option';
  import Select from '../controls/Select.svelte';

  interface Props extends Omit<ComponentProps<typeof Select>, 'options'> {
    label: string;
    search: (text: string) => Option[];
  }

  const { label, search, ...rest }: Props = $props();
  let text = $state('');
</script>

<div>
  <input
    type="text"
    aria-label="Search for {label.toLowerCase()}"
    placeholder="Search"
    spellcheck="false"
    bind:value={text}
  />
  <Select {...rest} options={search(text)} />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
</style>
