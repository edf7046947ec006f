<script lang="ts">
  import type { RemoteSettings } from '../../shared/ipc/network';
  import { attempt } from '../controls/attempt';
  import Checkbox from '../controls/Checkbox.svelte';
  import FormRow from '../controls/FormRow.svelte';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor/context';
  import { readWholeNumber } from '../controls/readNumber';

  const ADDRESSES = ['play', 'pause', 'stop', 'seek SECONDS', 'rate NUMBER', 'sequence NAME'];

  const editor = useEditor();
  const settings = $derived(editor.session.remote);
  const status = $derived(editor.playback.outputs.remote);
  let portProblem: string | undefined = $state();
  let pending: Promise<unknown> | undefined;

  /** Leaving the port's field for a switch makes two changes, and the second builds on the first. */
  async function change(changes: Partial<RemoteSettings>): Promise<void> {
    await pending;
    await (pending = editor.request('setRemote', { ...settings, ...changes }));
  }

  async function enterPort(text: string): Promise<void> {
    const { value: port, problem } = attempt(() => readWholeNumber(text, 1, 65_535));
    portProblem = problem;
    if (port !== undefined) await change({ port });
  }
</script>

<section aria-label="Remote control">
  <Checkbox
    label="Remote control"
    explanation="Lets OSC messages work the transport."
    checked={settings.enabled}
    ontoggle={(enabled) => change({ enabled })}
  />
  <FormRow label="UDP port" problem={portProblem ?? status?.problem}>
    {#snippet children(control)}
      <TextField {...control} class="figures" value={String(settings.port)} oncommit={enterPort} />
    {/snippet}
  </FormRow>
  <Checkbox
    label="Listen on every interface"
    explanation="Anyone on the network can then start and stop the show."
    checked={settings.everyInterface}
    ontoggle={(everyInterface) => change({ everyInterface })}
  />
  {#if status && !status.problem}
    <p>
      Listening · {status.received.toLocaleString('en')} received ·
      {status.dropped.toLocaleString('en')} dropped
    </p>
  {/if}
  <ul class="figures dim" aria-label="Addresses">
    {#each ADDRESSES as address (address)}<li>/cuelane/{address}</li>{/each}
  </ul>
</section>

<style>
  section {
    display: grid;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-3);
  }
  section :global(input.figures) {
    max-width: 8em;
  }
  ul {
    columns: 2;
    font-size: var(--size-small);
    user-select: text;
  }
</style>
