<script lang="ts">
  import { counted } from '../../shared/wording/counted';
  import { countOfItems } from '../../shared/model/item';
  import { useEditor } from '../editor/context';
  import BackToLoaded from '../toolbar/BackToLoaded.svelte';
  import { passText } from './passText';
  import { STATUS_NAMES } from './statusNames';

  const editor = useEditor();
  const { playback, selection, workspace } = editor;
  const pass = $derived(passText(playback.state, editor.loaded.loops));
  const selected = $derived.by(() => {
    const { items, tracks } = selection;
    if (items.length > 0) return `${items.length === 1 ? '1 ' : ''}${countOfItems(items)} selected`;
    return tracks.length > 0 ? `${counted(tracks.length, 'track')} selected` : '';
  });
</script>

<footer class="dim">
  <span class={['status', playback.state.status]}>{STATUS_NAMES[playback.state.status]}</span>
  {#if !editor.isLoaded}<BackToLoaded />{/if}
  {#if pass}<span>{pass}</span>{/if}
  {#if editor.session.showLock}<span class="locked">Show lock is on</span>{/if}
  <span>{selected}</span>
  <span class="hint one-line">{workspace.hint}</span>
  <span>
    {counted(editor.sequence.tracks.length, 'track')} · {counted(
      editor.index.itemCount(editor.sequence),
      'item',
    )}
  </span>
</footer>

<style>
  footer {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    height: 24px;
    padding: 0 var(--space-3);
    border-top: 1px solid var(--line);
    background: var(--surface-bar);
    font-size: var(--size-small);
    white-space: nowrap;
  }
  .status::before {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 50%;
    background: var(--line-strong);
    content: '';
  }
  .playing::before {
    background: var(--go);
  }
  .paused::before,
  .waiting::before {
    background: var(--warning);
  }
  .locked {
    color: var(--warning);
  }
  .hint {
    flex: 1;
    text-align: right;
  }
</style>
