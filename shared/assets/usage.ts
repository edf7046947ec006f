import type { ProjectIndex } from '../document/ProjectIndex';
import type { AssetId } from '../model/asset';
import { assetUses } from '../model/assetUses';
import type { Item } from '../model/item';
import type { Sequence } from '../model/sequence';

export function assetsUsedBy(index: ProjectIndex, sequences: readonly Sequence[]): Set<AssetId> {
  const uses = possibleUsers(index, sequences).flatMap(assetUses);
  return new Set(uses.map(({ asset }) => asset));
}

/** Its clips, or the cues that show it. */
export function usersOfAsset(index: ProjectIndex, id: AssetId): Item[] {
  return possibleUsers(index, index.project.sequences).filter((item) =>
    assetUses(item).some(({ asset }) => asset === id),
  );
}

function possibleUsers(index: ProjectIndex, sequences: readonly Sequence[]): Item[] {
  const tracks = sequences.flatMap((sequence) => sequence.tracks);
  const keys = new Set(tracks.map(({ key }) => key));
  return tracks
    .flatMap((track): Item[] => (track.kind === 'audio' ? index.itemsOn(track).slice() : []))
    .concat(index.linkedCues.filter(({ track }) => keys.has(track)));
}
