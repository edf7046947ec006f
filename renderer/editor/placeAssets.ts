import { assetKindOf } from '../../shared/assets/assetTypes';
import type { AssetId } from '../../shared/model/asset';
import { messageOf, Refusal } from '../../shared/model/Refusal';
import type { TrackKey } from '../../shared/model/track';
import { SECOND, type Micros } from '../../shared/timeline/time';
import { SoundFile } from '../sound/SoundFile';
import type { Editor } from './Editor.svelte';
import { shownSound } from './sounds';

/** How long an image shows when it is first placed. */
const IMAGE_LENGTH = 5 * SECOND;

/** Where an asset is to go. Without a track that can hold it, it gets a new one. */
export interface AssetPlace {
  readonly time: Micros;
  readonly track?: TrackKey | undefined;
}

/** Adds a clip of the whole sound, or a cue that shows the image. */
export function placeAsset(editor: Editor, asset: AssetId, place: AssetPlace): Promise<void> {
  return placing(editor, async (sequence) => {
    const assets = [{ asset, duration: await lengthOfAsset(editor, asset) }];
    return editor.execute({ type: 'placeAssets', sequence, ...place, assets });
  });
}

/** Makes assets of the files and lays them end to end, as one step. */
export function placeFiles(
  editor: Editor,
  files: readonly File[],
  place: AssetPlace,
): Promise<void> {
  return placing(editor, async (sequence) => {
    const paths = files.map((file) => editor.bridge.pathOf(file));
    if (paths.includes('')) throw new Refusal('Only files from a folder on disk can be placed.');
    const lengths = await Promise.all(files.map((file) => lengthOf(file, file.name)));
    const added = await editor.assets.addFiles(paths, (ids) => {
      const assets = ids.map((asset, at) => ({ asset, duration: lengths[at]! }));
      return { type: 'placeAssets', sequence, ...place, assets };
    });
    return added.length > 0;
  });
}

/** It does not wait for the waveform. Rejects with a `Refusal` if the asset cannot be placed. */
export async function lengthOfAsset(editor: Editor, asset: AssetId): Promise<Micros> {
  const { name, waveform } = shownSound(editor, asset);
  const url = editor.assets.urlOf(asset);
  if (!url) throw new Refusal(`“${name}” is missing. Relink it first.`);
  return waveform?.duration ?? lengthOf(url, name);
}

async function lengthOf(source: string | Blob, name: string): Promise<Micros> {
  if (assetKindOf(name) === 'image') return IMAGE_LENGTH;
  const file = await SoundFile.open(source).catch((error: unknown) => {
    throw new Refusal(`“${name}” cannot be placed. ${messageOf(error)}`);
  });
  file.close();
  return file.duration;
}

/** Shows what `place` adds to the sequence, or why it could not. */
async function placing(
  editor: Editor,
  place: (sequence: string) => Promise<boolean>,
): Promise<void> {
  const { viewport, sequence } = editor;
  const wasEmpty = editor.index.itemCount(sequence) === 0;
  try {
    if (!(await place(sequence.id))) return;
    if (wasEmpty && !viewport.shows(editor.duration)) viewport.fit(editor.duration);
    editor.revealSelection();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    editor.notices.show({ level: 'error', message: error.message });
  }
}
