<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { focusOnRequest } from '../controls/focusOnRequest';
  import { useEditor } from '../editor/context';

  interface Props {
    /** What is listed, such as "cue". */
    noun: string;
    text: string;
    /** Called on Enter or Down, to go on to what was found. */
    onenter: () => void;
  }

  let { noun, text = $bindable(), onenter }: Props = $props();
  const { workspace } = useEditor();

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.isComposing) return;
    if (event.key === 'Escape') {
      text = '';
      event.currentTarget.blur();
    } else if (event.key === 'Enter' || event.key === 'ArrowDown') {
      event.preventDefault();
      onenter();
    }
  }
</script>

<label>
  <span class="dim"><Search size="1em" /></span>
  <input
    type="search"
    aria-label="Search {noun}s"
    placeholder="Search"
    spellcheck="false"
    bind:value={text}
    onkeydown={onKeyDown}
    {@attach focusOnRequest(workspace, 'search')}
  />
</label>

<style>
  label {
    display: flex;
    flex: 1;
    gap: var(--space-2);
    align-items: center;
    min-width: 0;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 1px solid var(--line-control);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  label:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  input {
    width: 100%;
    outline: none;
  }
</style>
