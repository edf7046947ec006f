<!-- @component Opens a copy of an example, ready to be played. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { EXAMPLES, type ExampleId } from '../../shared/ipc/welcome';
  import { useEditor } from '../editor/context';
  import { EXAMPLE_CARDS } from './exampleCards';

  const { example }: { example: ExampleId } = $props();
  const editor = useEditor();
  const card = $derived(EXAMPLE_CARDS[example]);

  async function open(event: MouseEvent): Promise<void> {
    if (event.detail > 1) return;
    // The card is gone by the time of the reply.
    const { panel, invitation } = card;
    const reply = await editor.request('openExample', { example });
    if (!reply.ok || !reply.value) return;
    editor.workspace.panel = panel;
    editor.workspace.invitation = invitation;
  }
</script>

<button type="button" onclick={open}>
  <span class="picture">
    <img src={card.picture} alt="" draggable="false" />
    <span class="play"><Play size={14} fill="currentColor" /></span>
  </span>
  <span class="title">
    <strong>{EXAMPLES[example].name}</strong>
    <span class="caption">{card.kind}</span>
  </span>
  <span class="summary dim">{card.summary}</span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    outline-offset: 2px;
    background: var(--surface-bar);
    text-align: left;
  }
  button:hover {
    border-color: var(--line-strong);
    box-shadow: var(--shadow);
  }
  .picture {
    position: relative;
    width: 100%;
  }
  img {
    display: block;
    width: 100%;
    max-height: 22vh;
    aspect-ratio: 16 / 9;
    object-fit: cover;
  }
  .play {
    position: absolute;
    inset: auto var(--space-2) var(--space-2) auto;
    padding: var(--space-2);
    border-radius: 50%;
    background: var(--go);
    color: var(--text-on-colour);
    opacity: 0;
    transition: opacity 120ms;
  }
  button:is(:hover, :focus-visible) .play {
    opacity: 1;
  }
  .title {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    width: 100%;
    padding: 12px var(--space-3) var(--space-1);
  }
  strong {
    font-size: var(--size-title);
    font-weight: 600;
  }
  .summary {
    padding: 0 var(--space-3) var(--space-3);
  }
</style>
