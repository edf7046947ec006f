import type { Editor } from '../Editor.svelte';
import { neighbourOf } from '../neighbours';
import { hasTracks, type Behaviour, type Behaviours } from './Behaviour';

export const selecting = {
  selectAll: { run: selectAll, enabled: hasTracks },
  selectNone: { run: ({ selection }) => selection.clear() },
  selectPrevious: selectsNeighbour(-1, 'only'),
  selectNext: selectsNeighbour(1, 'only'),
  selectPreviousToo: selectsNeighbour(-1, 'too'),
  selectNextToo: selectsNeighbour(1, 'too'),
  selectTrackAboveToo: addsTrack(-1),
  selectTrackBelowToo: addsTrack(1),
  find: {
    run: ({ workspace }) => {
      workspace.panel = 'cueList';
      workspace.wantsFocus = 'search';
    },
  },
} satisfies Behaviours;

function selectAll({ selection, sequence, index, workspace }: Editor): void {
  if (workspace.selectAllListed) return workspace.selectAllListed();
  const tracks = sequence.tracks.filter((track) => !track.locked);
  selection.selectItems(tracks.flatMap((track) => index.itemsOn(track).slice().map(keyOf)));
}

/** Steps through the items in order of time, starting from the playhead if none is selected. */
function selectsNeighbour(direction: -1 | 1, how: 'only' | 'too'): Behaviour {
  const run = (editor: Editor): void => {
    const { selection, sequence, index } = editor;
    const place = selection.items.at(direction > 0 ? -1 : 0) ?? { time: editor.now(), key: 0 };
    const item = neighbourOf(index, sequence.tracks, place, direction);
    if (!item) return;
    if (how === 'only') selection.selectOnly(item.key);
    else selection.toggle(item.key);
    editor.revealSelection();
  };
  return { run, repeats: true };
}

function addsTrack(direction: -1 | 1): Behaviour {
  const run = ({ selection, sequence: { tracks }, viewport }: Editor): void => {
    const outermost = selection.tracks.at(direction > 0 ? -1 : 0);
    const next = tracks[outermost ? tracks.indexOf(outermost) + direction : 0];
    if (!next) return;
    selection.selectTracks([...selection.tracks, next].map(keyOf));
    viewport.revealTrack(tracks, next.key);
  };
  return { run, enabled: hasTracks, repeats: true };
}

function keyOf({ key }: { key: number }): number {
  return key;
}
