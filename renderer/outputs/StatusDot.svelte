<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Condition } from './condition';

  const { tone, ...rest }: HTMLAttributes<HTMLElement> & Pick<Condition, 'tone'> = $props();
</script>

<span {...rest} style:--colour="var(--{tone === 'idle' ? 'text-dim' : tone})" class={tone}></span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 9px;
    height: 9px;
    border: 1.5px solid var(--colour);
    border-radius: 50%;
  }
  span:not(.idle) {
    background: var(--colour);
  }
  /* A fault has a shape of its own, for those who cannot tell it by its colour. */
  .warning,
  .danger {
    border-radius: 1px;
    rotate: 45deg;
    scale: 0.9;
  }
</style>
