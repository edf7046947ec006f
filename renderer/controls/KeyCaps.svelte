<script lang="ts">
  import { useEditor } from '../editor/context';
  import { keyCaps } from '../editor/shortcuts';

  /** `keys` is written as in the table of commands. */
  const { keys }: { keys: string } = $props();
  const { isMac } = useEditor().bridge;
</script>

<span>
  {#each keyCaps(keys, isMac) as cap (cap)}<kbd>{cap}</kbd>{/each}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: 3px;
  }
  kbd {
    min-width: 19px;
    border: 1px solid var(--line-strong);
    text-align: center;
    white-space: nowrap;
  }
</style>
