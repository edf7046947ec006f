import { editorCommands } from '../../shared/ipc/editorCommands';
import { titleOf } from '../../shared/model/sequence';
import { isChecked } from '../editor/commands';
import type { Editor } from '../editor/Editor.svelte';
import type { Situation } from './news';
import { spokenHold } from './spokenHold';
import { spokenSelection, spokenTime } from './spokenSelection';

const SWITCHES = ['loop', 'snap', 'follow', 'showLock', 'outputsLive'] as const;
const AT_REST = { stopped: 'Stopped', paused: 'Paused', ended: 'Ended' };

/** While the show runs it does not read the playhead, so a reader is not woken by every frame. */
export function situationOf(editor: Editor): Situation {
  const { playback, sequence, session } = editor;
  const { status, rate } = playback.state;
  const { hold } = playback.flow;
  const isRunning = status === 'playing' || status === 'waiting';
  const loop = sequence.loopRange;
  return {
    history: session.history,
    sequence: `Sequence ${titleOf(sequence)}`,
    selection: spokenSelection(editor),
    isRunning,
    transport: isRunning
      ? 'Playing'
      : `${AT_REST[status]} at ${spokenTime(editor, playback.position)}`,
    hold: hold ? spokenHold(hold) : '',
    settings: [
      ...SWITCHES.map(
        (id) => `${editorCommands[id].label} ${isChecked(editor, id) ? 'on' : 'off'}`,
      ),
      `Speed ${rate}`,
      loop ? `Loop from ${spokenTime(editor, loop.from)} to ${spokenTime(editor, loop.to)}` : '',
    ],
  };
}
