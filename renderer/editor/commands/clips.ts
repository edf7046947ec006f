import { crosses } from '../../../shared/document/clipParts';
import { trackKindFor } from '../../../shared/document/commands/placeAssets';
import type { Asset } from '../../../shared/model/asset';
import type { Item } from '../../../shared/model/item';
import { Refusal } from '../../../shared/model/Refusal';
import type { Track } from '../../../shared/model/track';
import type { Micros } from '../../../shared/timeline/time';
import type { Editor } from '../Editor.svelte';
import { placeAsset } from '../placeAssets';
import type { Behaviours } from './Behaviour';

export const clips = {
  splitClips: { run: split, enabled: ({ sequence }) => sequence.tracks.some(isAudio) },
  placeAsset: {
    run(editor, time) {
      const { id, path } = chosenAsset(editor)!;
      const track = editor.selection.tracks.find(({ kind }) => kind === trackKindFor(path))?.key;
      return placeAsset(editor, id, { time, track });
    },
    enabled: (editor) => chosenAsset(editor) !== undefined,
  },
} satisfies Behaviours;

/** Of the clips under the playhead: the selected ones, or those on the selected tracks, or all. */
function split(editor: Editor, time: Micros): Promise<boolean> {
  const { selection, sequence, index } = editor;
  const isCrossed = (item: Item): boolean => item.kind === 'audio' && crosses(item, time);
  const chosen = selection.tracks.filter(isAudio);
  const tracks =
    chosen.length > 0 ? chosen : sequence.tracks.filter((one) => isAudio(one) && !one.locked);
  const items = selection.items.some(isCrossed)
    ? selection.keys
    : tracks.flatMap((track) =>
        index
          .itemsOn(track)
          .covering(time)
          .map(({ key }) => key),
      );
  if (items.length === 0) throw new Refusal('To split a clip, put the playhead inside it.');
  return editor.execute({ type: 'splitClips', items, time });
}

function chosenAsset({ index, assets }: Editor): Asset | undefined {
  return index.project.assets.find(({ id }) => id === assets.chosen);
}

function isAudio({ kind }: Track): boolean {
  return kind === 'audio';
}
