import { titleOf } from '../../shared/model/sequence';
import type { Micros } from '../../shared/timeline/time';
import type { Option } from '../controls/Option';
import type { Editor } from '../editor/Editor.svelte';

export function destinationsIn({ sequence }: Editor): Option[] {
  const tracks = `New tracks in “${titleOf(sequence)}”`;
  return [
    { value: 'sequence', label: 'A new sequence' },
    { value: 'start', label: `${tracks}, from 0` },
    { value: 'playhead', label: `${tracks}, from the playhead` },
  ];
}

/** Imports the waiting file, which lasts for `duration`, and fits the view to it. */
export async function importTo(
  editor: Editor,
  destination: string,
  duration: Micros,
): Promise<void> {
  const time = destination === 'playhead' ? Math.round(editor.now()) : 0;
  const place = destination === 'sequence' ? undefined : { sequence: editor.sequence.id, time };
  if (!(await editor.finishImport(place))) return;
  const { viewport, sequence } = editor;
  viewport.fit(duration);
  if (!place) return;
  viewport.show(time + viewport.from, viewport.to - viewport.from);
  const last = sequence.tracks.at(-1);
  if (last) viewport.revealTrack(sequence.tracks, last.key);
}
