<!-- @component A list such as a cue's actions: cards that can be added, reordered and removed. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick, type ComponentProps, type Snippet } from 'svelte';
  import type { Command } from '../../shared/document/commands';
  import { attempt } from '../controls/attempt';
  import Button from '../controls/Button.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { useEditor } from '../editor/context';
  import CardButton from './CardButton.svelte';
  import PropertyRows from './PropertyRows.svelte';
  import type { Rejections } from './Rejections';
  import type { CardList } from './Sheet';

  interface Props {
    subject: string;
    list: CardList;
    rejections: Rejections;
    isReadOnly: boolean;
    /** Shows a list that one of the cards holds, given that card's subject. */
    inside?: Snippet<[string, CardList]>;
  }

  const { subject, list, rejections, isReadOnly, inside }: Props = $props();
  const editor = useEditor();
  const entries = $derived(
    list.additions.map(({ label, command }) => ({ label, choose: () => edit(command) })),
  );

  function edit(command: () => Command): void {
    const { value, problem } = attempt(command);
    if (problem === undefined) void editor.execute(value);
    else editor.notices.show({ level: 'error', message: problem });
  }

  /** What was typed just before the press counts, so the card is read once that edit is in. */
  async function press(place: number): Promise<void> {
    await editor.pendingEdit;
    await tick();
    list.cards[place]?.button?.press(editor);
  }

  function tool(label: string, isUsable = true): ComponentProps<typeof Button> {
    const disabled = isReadOnly || !isUsable;
    return { look: 'quiet', small: true, 'aria-label': label, disabled };
  }
</script>

<section aria-label={list.title}>
  <div class="heading">
    <h2 class="caption">{list.title}</h2>
    {#if list.hasMenu}
      <MenuButton {...tool(`Add ${list.noun}`, entries.length > 0)} entries={[entries]}>
        <Plus size={12} />
      </MenuButton>
    {:else}
      <Button {...tool(`Add ${list.noun}`)} onclick={() => entries[0]?.choose()}>
        <Plus size={12} />
      </Button>
    {/if}
  </div>
  {#if list.note}<p class="dim">{list.note}</p>{/if}
  {#each list.cards as { title, properties, note, lists, button, move, remove }, place (place)}
    {@const card = `${list.noun} ${place} of ${subject}`}
    <div class="card" role="group" aria-label={title}>
      <div class="heading">
        <h3 class="one-line">{title}</h3>
        {#if button}
          <CardButton onclick={() => press(place)}>{button.label}</CardButton>
        {/if}
        {#if list.cards.length > 1}
          <Button {...tool('Move up', place > 0)} onclick={() => edit(() => move(place - 1))}>
            <ArrowUp size={12} />
          </Button>
          <Button
            {...tool('Move down', place < list.cards.length - 1)}
            onclick={() => edit(() => move(place + 1))}
          >
            <ArrowDown size={12} />
          </Button>
        {/if}
        <Button {...tool(`Remove ${list.noun}`)} onclick={() => edit(remove)}>
          <X size={12} />
        </Button>
      </div>
      <PropertyRows subject={card} {properties} {rejections} {isReadOnly} />
      {#if note}<p class="note dim">{note}</p>{/if}
      {#each lists ?? [] as inner (inner.title)}
        {@render inside?.(card, inner)}
      {/each}
    </div>
  {/each}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    margin-top: var(--space-3);
  }
  .heading {
    display: flex;
    align-items: center;
  }
  h2,
  h3 {
    flex: 1;
  }
  h3 {
    font-weight: 600;
  }
  .card {
    margin: 0 calc(-1 * var(--space-1));
    padding: var(--space-2) 10px 10px var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface-bar);
  }
  /* A card in a card is only ruled off, or its fields would have no room. */
  :global(.card) .card {
    margin: 0;
    padding: var(--space-2) 0 0;
    border-width: 1px 0 0;
    border-radius: 0;
  }
  .note {
    margin-top: var(--space-2);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }
</style>
