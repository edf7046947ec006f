import { holdsMod } from '../../shared/ipc/commandKeys';
import type { ItemKey } from '../../shared/model/item';
import { clamp, type Micros } from '../../shared/timeline/time';
import { setLoopRange } from '../editor/commands/transport';
import type { Editor } from '../editor/Editor.svelte';

/** A click at the longitude of `clicked`, on the feature of `item` if there is one. */
export function clickMap(editor: Editor, keys: MouseEvent, clicked: Micros, item?: ItemKey): void {
  const { selection, duration, sequence } = editor;
  const time = clamp(clicked, 0, duration);
  if (keys.shiftKey || holdsMod(keys, editor.bridge.isMac)) {
    // An end that would be on the wrong side goes back to the edge of the map.
    const { from, to } = sequence.loopRange ?? { from: 0, to: duration };
    const range = keys.shiftKey
      ? { from: time, to: to > time ? to : duration }
      : { from: from < time ? from : 0, to: time };
    if (range.from < range.to) void setLoopRange(editor, range);
    else editor.notices.show({ level: 'error', message: 'A loop must end after it starts.' });
  } else if (keys.altKey) {
    if (item !== undefined) selection.toggle(item);
  } else {
    if (editor.takeUp({ isDeliberate: true })) editor.playback.seek(time);
    if (item === undefined) selection.clear();
    else selection.selectOnly(item);
    editor.revealSelection();
  }
}
