<!-- @component Shows what a file would bring, takes the options for reading it, and imports it. -->
<script lang="ts">
  import { Dialog } from 'bits-ui';
  import { counted } from '../../shared/wording/counted';
  import type { ReadOptions } from '../../shared/formats/readOptions';
  import type { ImportState } from '../../shared/ipc/importing';
  import { formatClock } from '../../shared/timeline/timeText';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import FormRow from '../controls/FormRow.svelte';
  import Modal from '../controls/Modal.svelte';
  import Select from '../controls/Select.svelte';
  import { useEditor } from '../editor/context';
  import { destinationsIn, importTo } from './destinations';
  import { optionFields, withEntry, type OptionField } from './optionFields';
  import OptionRow from './OptionRow.svelte';
  import Preview from './Preview.svelte';
  import SheetColumns from './SheetColumns.svelte';

  const STAGES = { reading: 'Reading…', summarising: 'Preparing the preview…' };

  const { waiting }: { waiting: ImportState } = $props();
  const editor = useEditor();
  const { name, options, findings, outcome, stage } = $derived(waiting);
  const preview = $derived(outcome?.type === 'read' ? outcome.preview : undefined);
  const start = $derived(options.startTimecode ?? findings.likelyStart);
  let form: HTMLFormElement | undefined = $state();
  let destination = $state('sequence');
  let isImporting = $state(false);
  /** Options that are on their way to main, for which the preview does not hold yet. */
  let unanswered = $state(0);
  const isReady = $derived(preview && !stage && unanswered === 0 && !isImporting);

  $effect(() => {
    if (outcome?.type === 'unread' && outcome.needs && !stage) {
      form?.querySelector<HTMLElement>('[data-unanswered=true]')?.focus();
    }
  });

  async function read(changed: ReadOptions): Promise<void> {
    unanswered++;
    await editor.request('readImport', changed);
    unanswered--;
  }

  async function take(field: OptionField, text: string): Promise<boolean> {
    const changed = withEntry(options, field, text);
    if (changed) await read(changed);
    return changed !== undefined;
  }

  function cancel(): void {
    void editor.request('cancelImport', undefined);
  }

  async function confirm(event: Event): Promise<void> {
    event.preventDefault();
    if (!isReady || form?.querySelector('[aria-invalid=true]')) return;
    isImporting = true;
    await importTo(editor, destination, preview!.duration);
    isImporting = false;
  }

  /** Buttons and text fields have their own use for Enter. */
  function confirmOnEnter(event: KeyboardEvent): void {
    const isTaken = (event.target as HTMLElement).matches('button, input[type=text]');
    if (event.key === 'Enter' && !isTaken) void confirm(event);
  }
</script>

<Modal
  onclose={cancel}
  class="import-dialog"
  interactOutsideBehavior="ignore"
  onkeydown={confirmOnEnter}
  onOpenAutoFocus={(event) => {
    event.preventDefault();
    form?.querySelector<HTMLElement>('.foot select')?.focus();
  }}
>
  <form bind:this={form} onsubmit={confirm}>
    <div class="heading">
      <Dialog.Title class="dialog-title">Import {name}</Dialog.Title>
      <Dialog.Description class="dim">
        {#if preview}
          {preview.format} · {counted(preview.trackCount, 'track')} ·
          {counted(preview.itemCount, 'item')} · {formatClock(preview.duration)}
          {#if preview.sequenceCount > 1}
            · and {counted(preview.sequenceCount - 1, 'more sequence')}
          {/if}
        {:else}
          Nothing changes until you import it.
        {/if}
      </Dialog.Description>
    </div>
    <div class="body">
      <div class="options">
        {#each optionFields(waiting) as field (field.label)}
          <OptionRow {field} ontext={(text) => take(field, text)} />
        {/each}
      </div>
      {#if start !== undefined}
        <Checkbox
          label="Subtract {start} from every time"
          explanation="For a timeline that starts at that timecode."
          checked={options.startTimecode !== undefined}
          ontoggle={(isOn) => read({ ...options, startTimecode: isOn ? start : undefined })}
        />
      {/if}
      {#if findings.table}
        <SheetColumns
          table={findings.table}
          roles={options.columns ?? findings.options?.columns ?? []}
          onchoose={(columns) => read({ ...options, columns })}
        />
      {/if}
      <div class={['outcome', { stale: stage }]}>
        {#if preview}
          <Preview {preview} />
        {:else if outcome?.type === 'unread'}
          <p role="alert" class={{ question: outcome.needs }}>{outcome.message}</p>
        {/if}
      </div>
    </div>
    <div class="foot">
      <FormRow label="Import as">
        {#snippet children(control)}
          <Select
            {...control}
            value={destination}
            options={destinationsIn(editor)}
            onchoose={(chosen) => (destination = chosen)}
          />
        {/snippet}
      </FormRow>
      <div class="buttons">
        {#if stage || isImporting}
          <label class="dim"><progress></progress>{stage ? STAGES[stage] : 'Importing…'}</label>
        {/if}
        <Button onclick={cancel} disabled={isImporting}>Cancel</Button>
        <Button type="submit" look="primary" aria-disabled={!isReady}>Import</Button>
      </div>
    </div>
  </form>
</Modal>

<style>
  :global(.dialog.import-dialog) {
    top: 7vh;
    width: 54em;
    max-height: none;
  }
  form {
    --label-width: 9.5em;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: var(--space-3);
    max-height: calc(86vh - 2 * var(--space-4));
    overflow-wrap: anywhere;
  }
  .body,
  .outcome,
  .foot {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: var(--space-2);
  }
  .body {
    /* Room for the focus ring. */
    margin: calc(-1 * var(--space-1));
    padding: var(--space-1);
    overflow-y: auto;
  }
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(22em, 1fr));
    gap: var(--space-2) var(--space-4);
  }
  .options:empty {
    display: none;
  }
  .stale,
  .buttons :global([aria-disabled='true']) {
    opacity: 0.45;
  }
  p {
    color: var(--danger);
    white-space: pre-line;
  }
  .question {
    color: var(--warning);
  }
  .buttons,
  label {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    justify-content: end;
  }
  label {
    margin-right: auto;
    accent-color: var(--accent);
  }
</style>
