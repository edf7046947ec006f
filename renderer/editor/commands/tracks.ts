import type { TrackKey, TrackKind } from '../../../shared/model/track';
import type { Editor } from '../Editor.svelte';
import { hasTracksSelected, type Behaviour, type Behaviours } from './Behaviour';

export const tracks = {
  addCueTrack: adds('cues'),
  addNoteTrack: adds('notes'),
  addAudioTrack: adds('audio'),
  duplicateTrack: {
    run: (editor) => editor.execute({ type: 'duplicateTrack', track: selectedKeys(editor)[0]! }),
    enabled: ({ selection }) => selection.tracks.length === 1,
  },
  moveTrackUp: moves(-1),
  moveTrackDown: moves(1),
  muteTrack: switches('muted'),
  soloTrack: switches('solo'),
  lockTrack: switches('locked'),
  clearTrack: {
    run: (editor) => editor.execute({ type: 'clearTracks', tracks: selectedKeys(editor) }),
    enabled: ({ selection, index }) => selection.tracks.some((t) => index.itemsOn(t).size > 0),
  },
  deleteTrack: {
    run: (editor) => editor.execute({ type: 'deleteTracks', tracks: selectedKeys(editor) }),
    enabled: hasTracksSelected,
  },
} satisfies Behaviours;

function adds(kind: TrackKind): Behaviour {
  const run = async (editor: Editor): Promise<void> => {
    await editor.execute({ type: 'addTrack', sequence: editor.sequence.id, kind });
    editor.revealSelection();
  };
  return { run };
}

function moves(direction: -1 | 1): Behaviour {
  const destination = ({ selection, sequence }: Editor): number | undefined => {
    const [track, ...others] = selection.tracks;
    const position = track && others.length === 0 ? sequence.tracks.indexOf(track) + direction : -1;
    return position in sequence.tracks ? position : undefined;
  };
  const run = async (editor: Editor): Promise<void> => {
    const track = selectedKeys(editor)[0]!;
    await editor.execute({ type: 'moveTrack', track, position: destination(editor)! });
    editor.revealSelection();
  };
  return { run, enabled: (editor) => destination(editor) !== undefined, repeats: true };
}

function switches(setting: 'muted' | 'solo' | 'locked'): Behaviour {
  const checked = (editor: Editor): boolean =>
    hasTracksSelected(editor) && editor.selection.tracks.every((track) => track[setting]);
  const run = (editor: Editor): Promise<boolean> => {
    const changes = { [setting]: !checked(editor) };
    return editor.execute({ type: 'changeTracks', tracks: selectedKeys(editor), changes });
  };
  return { run, checked, enabled: hasTracksSelected };
}

function selectedKeys({ selection }: Editor): TrackKey[] {
  return selection.tracks.map((track) => track.key);
}
