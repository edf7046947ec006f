<script lang="ts">
  import KeyCaps from '../controls/KeyCaps.svelte';
  import SearchDialog from '../controls/SearchDialog.svelte';
  import { useEditor } from '../editor/context';
  import { dialogOverFocus } from '../editor/dialogOverFocus';
  import { sheetGroups } from './sheetGroups';

  const { workspace, bridge } = useEditor();
  const close = dialogOverFocus(workspace);
  let query = $state('');
  const groups = $derived(sheetGroups(query, bridge.isMac));
</script>

<SearchDialog
  title="Keyboard Shortcuts"
  width="92em"
  placeholder="Search shortcuts and gestures"
  bind:query
  onclose={close}
>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" role="region" aria-label="Shortcuts" tabindex="0">
    <div class="columns">
      {#each groups as { title, rows } (title)}
        <section>
          <h2 class="caption">{title}</h2>
          <dl>
            {#each rows as { label, inputs } (label)}
              <div>
                <dt>{label.replace('…', '')}</dt>
                <dd class="dim">
                  {#each inputs as input, place (place)}
                    {#if place > 0}<small>or</small>{/if}
                    {#if typeof input === 'string'}
                      <KeyCaps keys={input} />
                    {:else}
                      {#if input.holding}<KeyCaps keys={input.holding} />{/if}
                      <span>{input.pointer}</span>
                    {/if}
                  {/each}
                </dd>
              </div>
            {/each}
          </dl>
        </section>
      {:else}
        <p class="dim" role="status">No shortcut or gesture matches.</p>
      {/each}
    </div>
  </div>
</SearchDialog>

<style>
  .scroller {
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
    outline-offset: -2px;
  }
  .columns {
    columns: 25em;
    column-gap: calc(2 * var(--space-4));
  }
  section {
    padding-bottom: var(--space-3);
    break-inside: avoid;
  }
  dl {
    margin: var(--space-1) 0 0;
  }
  dl > div,
  dd {
    display: flex;
    gap: var(--space-1);
    align-items: center;
  }
  dl > div {
    min-height: var(--control-height);
    border-top: 1px solid var(--line);
  }
  dd {
    margin-left: auto;
    white-space: nowrap;
  }
  small {
    font-size: var(--size-small);
  }
</style>
