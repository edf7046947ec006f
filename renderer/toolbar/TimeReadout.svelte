<!-- @component The playhead's time. Clicking it, or Go to Time, lets a person type one. -->
<script lang="ts">
  import CommandButton from '../controls/CommandButton.svelte';
  import TextField from '../controls/TextField.svelte';
  import { goTo } from '../editor/commands/transport';
  import { useEditor } from '../editor/context';
  import { notATime, timeFormat } from '../editor/timeFormat';
  import BackToLoaded from './BackToLoaded.svelte';

  const editor = useEditor();
  const { playback, workspace } = editor;
  const times = $derived(timeFormat(workspace.timeDisplay, editor.loaded.timeBase));
  const text = $derived(times.format(playback.position));
  const fractionAt = $derived(text.search(/\D\d+$/));
  /** The time as it stood when typing began. */
  let frozen: string | undefined = $state();

  $effect(() => {
    if (workspace.wantsFocus !== 'time') return;
    workspace.wantsFocus = undefined;
    frozen = text;
  });

  function go(typed: string): void {
    const time = editor.times.parse(typed, editor.now());
    if (time === undefined) editor.notices.show({ level: 'error', message: notATime(typed) });
    else goTo(editor, Math.max(0, time));
  }
</script>

<div class="readout figures">
  <div class="clock" style:width="calc({text.length}ch + 2 * var(--clock-padding, 17px))">
    {#if frozen === undefined}
      <button
        type="button"
        data-tip="Go to Time"
        data-shortcut="goToTime"
        onclick={() => (frozen = text)}
      >
        <span role="timer" aria-label="Playhead">
          {text.slice(0, fractionAt)}<span class="dim">{text.slice(fractionAt)}</span>
        </span>
      </button>
    {:else}
      <TextField
        aria-label="Go to time"
        value={frozen}
        oncommit={go}
        onleave={() => (frozen = undefined)}
        {@attach (field: HTMLElement) => field.focus()}
      />
    {/if}
  </div>
  {#if editor.isLoaded}
    <CommandButton
      command={workspace.timeDisplay === 'seconds' ? 'timecode' : 'bars'}
      look="quiet"
      aria-pressed={undefined}
      title="Switch between seconds, timecode and bars"
    >
      / {editor.times.format(editor.duration, 'length')}
    </CommandButton>
  {:else}<BackToLoaded />{/if}
</div>

<style>
  .readout {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  /* It changes every frame, and so must not make the window lay itself out again. */
  .clock {
    contain: strict;
    height: 36px;
    font-size: var(--size-clock);
  }
  .clock > :global(:is(button, input)) {
    display: block;
    width: 100%;
    height: 36px;
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
    box-shadow: inset 0 0 0 1px var(--line);
    text-align: center;
    cursor: text;
  }
</style>
