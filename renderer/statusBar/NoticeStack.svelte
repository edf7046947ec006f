<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../controls/Button.svelte';
  import { useEditor } from '../editor/context';

  const STAGES = { reading: 'Step 1 of 2: reading', arranging: 'Step 2 of 2: laying out' };

  const editor = useEditor();
  const { notices } = editor;
</script>

<div class="stack">
  {#each notices.shown as notice (notice)}
    <div class={['notice', notice.level]} role={notice.level === 'info' ? 'status' : 'alert'}>
      <p>{notice.message}</p>
      <Button small look="quiet" aria-label="Dismiss" onclick={() => notices.dismiss(notice)}>
        <X size={13} />
      </Button>
    </div>
  {/each}
  {#if editor.opening}
    <div class="notice opening" role="status" aria-label="Opening">
      <p>{STAGES[editor.opening.stage]} “{editor.opening.name}”…</p>
      {#if editor.opening.share === undefined}
        <progress aria-label="Opening"></progress>
      {:else}
        <progress aria-label="Opening" value={editor.opening.share}></progress>
      {/if}
    </div>
  {/if}
</div>

<style>
  .stack {
    position: fixed;
    z-index: 30;
    right: var(--space-3);
    bottom: 36px;
    display: grid;
    justify-items: end;
    gap: var(--space-2);
    max-width: 460px;
  }
  .notice {
    display: flex;
    gap: var(--space-3);
    padding: 10px 10px 10px var(--space-3);
    border: 1px solid var(--line-strong);
    border-left: 3px solid var(--go);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }
  /* Most files are open before this shows. */
  .opening {
    align-items: center;
    animation: appear 1ms 200ms backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  .warning {
    border-left-color: var(--warning);
  }
  .error {
    border-left-color: var(--danger);
  }
  p {
    max-height: 30vh;
    overflow-y: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
    user-select: text;
  }
</style>
