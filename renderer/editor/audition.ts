import type { Item } from '../../shared/model/item';
import type { Editor } from './Editor.svelte';
import { notesAmong } from './noteEdits';

const LARGEST_CHORD = 8;

/**
 * Lets the person hear the first chord among `items`, which are in order of time. Nothing sounds
 * under show lock, or from a track that is muted or does not use the built-in synth.
 */
export function audition(editor: Editor, items: readonly Item[]): void {
  if (editor.session.showLock) return;
  const notes = notesAmong(items).slice(0, LARGEST_CHORD);
  for (const { time, track: key, pitch, velocity } of notes) {
    const track = editor.sequence.tracks.find((one) => one.key === key);
    const isHeard = track?.kind === 'notes' && track.synth && !track.muted;
    if (isHeard && time === notes[0]?.time) editor.sound.audition(pitch, velocity);
  }
}
