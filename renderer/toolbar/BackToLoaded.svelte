<!-- @component Names the sequence that plays while another is on show, and leads back to it. -->
<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { titleOf } from '../../shared/model/sequence';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
  const name = $derived(titleOf(editor.loaded));
</script>

<button
  type="button"
  data-tip="Back to “{name}”"
  aria-label="Back to “{name}”"
  onclick={() => editor.showSequence(editor.loaded.id)}
>
  <span class="one-line">{name}</span>
  <Undo2 size="1em" />
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 11em;
    padding: 0 var(--space-1);
    color: var(--go);
    font-family: var(--font-text);
  }
  button:hover {
    text-decoration: underline;
  }
</style>
