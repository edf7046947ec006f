import { Refusal } from '../../../shared/model/Refusal';
import { extentOf } from '../../../shared/timeline/span';
import { SECOND, type Micros, type TimeRange } from '../../../shared/timeline/time';
import type { Editor } from '../Editor.svelte';
import { hasItemsSelected, type Behaviour, type Behaviours } from './Behaviour';

/** The rates that Slower and Faster step through. */
export const RATE_STEPS = [0.05, 0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 4, 8, 16] as const;

export const transport = {
  playPause: { run: playPause },
  playFromStart: { run: playFromStart },
  stop: { run: ({ playback }) => playback.send({ type: 'stop' }) },
  goToStart: { run: (editor) => goTo(editor, 0) },
  goToEnd: { run: (editor) => goTo(editor, editor.duration) },
  goToTime: { run: ({ workspace }) => (workspace.wantsFocus = 'time') },
  loop: {
    run: ({ playback }) => playback.send({ type: 'setLooping', looping: !playback.isLooping }),
    checked: ({ playback }) => playback.isLooping,
  },
  setLoopStart: { run: startLoopAtPlayhead },
  setLoopEnd: { run: endLoopAtPlayhead },
  loopSelection: {
    run: (editor) => setLoopRange(editor, extentOf(editor.selection.items)),
    enabled: hasItemsSelected,
  },
  clearLoop: {
    run: (editor) => setLoopRange(editor, undefined),
    enabled: ({ sequence }) => sequence.loopRange !== undefined,
  },
  slower: setsRate((rate) => RATE_STEPS.findLast((step) => step < rate)),
  faster: setsRate((rate) => RATE_STEPS.find((step) => step > rate)),
  normalRate: setsRate(() => 1),
  outputsLive: {
    run: ({ playback }) => playback.setLive(!playback.isLive),
    checked: ({ playback }) => playback.isLive,
  },
  panic: { run: panic },
} satisfies Behaviours;

export function goTo(editor: Editor, time: Micros): void {
  if (!editor.takeUp({ isDeliberate: false })) return;
  editor.playback.seek(time);
  editor.viewport.reveal(time);
}

/** Setting a range turns looping on, and clearing it turns looping off. */
export async function setLoopRange(editor: Editor, range: TimeRange | undefined): Promise<void> {
  if (range && range.from >= range.to) throw new Refusal('A loop must end after it starts.');
  const changes = { loopRange: range };
  const wasSet = await editor.execute({
    type: 'changeSequence',
    sequence: editor.sequence.id,
    changes,
  });
  if (wasSet && editor.isLoaded) {
    editor.playback.send({ type: 'setLooping', looping: range !== undefined });
  }
}

function playPause(editor: Editor): void {
  if (editor.playback.isAtRest) editor.takeUp({ isDeliberate: false });
  editor.playback.send({ type: 'playPause' });
}

function playFromStart(editor: Editor): void {
  if (editor.takeUp({ isDeliberate: true })) editor.playback.send({ type: 'playFromStart' });
}

function panic({ playback, sound }: Editor): void {
  playback.send({ type: 'panic' });
  sound.panic();
}

function startLoopAtPlayhead(editor: Editor): Promise<void> {
  const from = editor.now();
  const ends = [editor.sequence.loopRange?.to ?? 0, editor.duration];
  return setLoopRange(editor, { from, to: ends.find((end) => end > from) ?? from + 10 * SECOND });
}

function endLoopAtPlayhead(editor: Editor): Promise<void> {
  const to = editor.now();
  const from = editor.sequence.loopRange?.from ?? 0;
  return setLoopRange(editor, { from: from < to ? from : 0, to });
}

function setsRate(choose: (current: number) => number | undefined): Behaviour {
  const run = ({ playback }: Editor): void => {
    const rate = choose(playback.state.rate);
    if (rate !== undefined) playback.send({ type: 'setRate', rate });
  };
  return { run };
}
