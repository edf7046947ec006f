<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { TRACK_COLOURS } from '../../shared/model/trackColours';

  interface Props {
    /** For the picker of a custom colour. */
    id: string;
    value: string | undefined;
    onchoose: (colour: string) => unknown;
  }

  const { id, value, onchoose }: Props = $props();
  const isCustom = $derived(
    value !== undefined && !Object.values<string>(TRACK_COLOURS).includes(value),
  );
</script>

<div role="group" aria-label="Colour">
  {#each Object.entries(TRACK_COLOURS) as [name, colour] (name)}
    <button
      type="button"
      class={['swatch', { chosen: colour === value }]}
      data-tip={name}
      aria-label={name}
      aria-pressed={colour === value}
      style:background={colour}
      onclick={() => onchoose(colour)}
    ></button>
  {/each}
  <span class={['swatch custom', { chosen: isCustom }]} style:background={isCustom ? value : ''}>
    {#if !isCustom}<Plus size="0.9em" />{/if}
    <input
      {id}
      type="color"
      data-tip="Custom colour"
      aria-label="Custom colour"
      value={value ?? TRACK_COLOURS.Grey}
      onchange={({ currentTarget }) => onchoose(currentTarget.value)}
    />
  </span>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: var(--control-height);
  }
  div:has(:disabled) {
    opacity: 0.45;
  }
  .swatch {
    width: var(--space-3);
    height: var(--space-3);
    border-radius: var(--radius-small);
    outline-offset: 1px;
  }
  .chosen {
    outline: 1px solid var(--text);
  }
  .swatch:is(:focus-visible, :has(:focus-visible)) {
    outline: 2px solid var(--accent);
  }
  .custom {
    position: relative;
    display: grid;
    place-content: center;
    background: var(--surface-hover);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }
</style>
