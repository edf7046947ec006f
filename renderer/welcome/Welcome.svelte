<!-- @component The first thing seen. It covers the editor, which carries on underneath. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { EXAMPLE_IDS } from '../../shared/ipc/welcome';
  import Button from '../controls/Button.svelte';
  import { useEditor } from '../editor/context';
  import { STATUS_NAMES } from '../statusBar/statusNames';
  import ExampleCard from './ExampleCard.svelte';
  import RecentList from './RecentList.svelte';
  import StartList from './StartList.svelte';

  const ICON = new URL('../../build/icons/cuelane.svg', import.meta.url).href;
  const STEPS: Partial<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowUp: -1,
    ArrowRight: 1,
    ArrowDown: 1,
  };

  const editor = useEditor();
  const { playback, workspace } = editor;
  const hasWork = $derived(
    editor.index.project.sequences.some(({ tracks }) => tracks.length > 0) || playback.isUnderWay,
  );
  let view: HTMLElement;

  function close(): void {
    workspace.showsWelcome = false;
  }

  function buttons(): HTMLElement[] {
    return [...view.querySelectorAll('button')];
  }

  /** Hears the window, since the focus is nowhere once a missing file has left the list. */
  function onkeydown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (target !== document.body && !view.contains(target as Node)) return;
    if (key === 'Escape') return close();
    const step = STEPS[key];
    if (step === undefined) return;
    event.preventDefault();
    const all = buttons();
    all.at((all.indexOf(target as HTMLElement) + step) % all.length)?.focus();
  }

  // Over someone's work, a stray Space or Enter leads back to it.
  onMount(() => buttons()[hasWork ? 0 : 1]?.focus());
</script>

<svelte:window {onkeydown} />

<main bind:this={view} aria-label="Welcome">
  <div class="page">
    <header>
      <img src={ICON} alt="" width="72" height="72" draggable="false" />
      <div>
        <h1>Cuelane</h1>
        <p class="dim">Lay cues, light and sound on a timeline, and play them on time.</p>
      </div>
      <Button look={hasWork ? 'plain' : 'quiet'} onclick={close}>
        {#if playback.isUnderWay}<span class="running">
            {STATUS_NAMES[playback.state.status]}
          </span>{/if}
        <span class="one-line">{hasWork ? `Back to “${editor.session.name}”` : 'Close'}</span>
        <kbd>Esc</kbd>
      </Button>
    </header>
    <section class="examples">
      <h2 class="caption">Play an example</h2>
      {#each EXAMPLE_IDS as example (example)}<ExampleCard {example} />{/each}
    </section>
    <section>
      <h2 class="caption">Start</h2>
      <StartList />
    </section>
    <section class="recent">
      <h2 class="caption">Recent</h2>
      <RecentList />
    </section>
  </div>
</main>

<style>
  main {
    position: fixed;
    z-index: 5;
    inset: 0;
    display: flex;
    overflow-y: auto;
    background:
      radial-gradient(70% 60% at 50% 0, var(--accent-wash), transparent), var(--surface-canvas);
  }
  .page,
  .examples {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    column-gap: var(--space-4);
  }
  .page {
    row-gap: clamp(var(--space-4), 8vh - 26px, 44px);
    width: min(1080px, 100% - 96px);
    margin: auto;
    padding: var(--space-4) 0;
  }
  header,
  .examples,
  h2 {
    grid-column: 1 / -1;
  }
  header {
    display: flex;
    gap: var(--space-4);
    align-items: center;
  }
  /* The drawing has a margin of its own. */
  img {
    margin: calc(-1 * var(--space-1));
  }
  header div {
    flex: 1;
  }
  h1 {
    font-size: calc(2 * var(--size-title));
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.15;
  }
  header p {
    font-size: var(--size-title);
  }
  header .one-line {
    max-width: 16em;
  }
  .running {
    color: var(--go);
    font-weight: 600;
  }
  h2 {
    margin-bottom: 10px;
  }
  .recent {
    grid-column: span 2;
    padding-left: var(--space-4);
  }
</style>
