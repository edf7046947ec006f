<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { nameOfAsset, type Asset } from '../../shared/model/asset';
  import { useEditor } from '../editor/context';
  import SidebarRow from '../sidebar/SidebarRow.svelte';
  import { sizeText } from './sizeText';

  const { asset, ...rest }: HTMLButtonAttributes & { asset: Asset } = $props();
  const { assets } = useEditor();
  const state = $derived(assets.stateOf(asset.id));
  const trouble = $derived(
    'cause' in state && `${state.status === 'missing' ? 'Missing' : 'Undecodable'}: ${state.cause}`,
  );
</script>

<li class:trouble aria-busy={state.status === 'loading'}>
  <SidebarRow
    {...rest}
    name={nameOfAsset(asset)}
    tip={[assets.pathOf(asset.id), trouble].filter(Boolean).join('\n')}
  >
    {#if trouble}
      <span data-relink>Relink…</span>
    {:else if 'size' in state && state.size !== undefined}
      <span class="dim size">{sizeText(state.size)}</span>
    {/if}
  </SidebarRow>
  {#if trouble}<p class="dim">{trouble}</p>{/if}
</li>

<style>
  .trouble {
    color: var(--warning);
  }
  [aria-busy='true'] {
    color: var(--text-dim);
  }
  .size {
    white-space: nowrap;
  }
  [data-relink]:hover {
    cursor: pointer;
    text-decoration: underline;
  }
  p {
    margin: 0;
    padding: 0 var(--space-3) var(--space-1);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }
</style>
