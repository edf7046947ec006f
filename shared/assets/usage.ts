import type { ProjectIndex } from '../document/ProjectIndex';
import type { AssetId } from '../model/asset';
import { assetUses, usesAsset } from '../model/assetUses';
import type { Item } from '../model/item';
import type { EndEvent, Sequence } from '../model/sequence';

export function assetsUsedBy(index: ProjectIndex, sequences: readonly Sequence[]): Set<AssetId> {
  const uses = possibleUsers(index, sequences).flatMap(assetUses);
  return new Set(uses.map(({ asset }) => asset));
}

/** Its clips, or the cues and end events that show it. */
export function usersOfAsset(
  index: ProjectIndex,
  id: AssetId,
  sequences = index.project.sequences,
): (Item | EndEvent)[] {
  return possibleUsers(index, sequences).filter((user) => usesAsset(user, id));
}

function possibleUsers(index: ProjectIndex, sequences: readonly Sequence[]): (Item | EndEvent)[] {
  const tracks = sequences.flatMap((sequence) => sequence.tracks);
  const keys = new Set(tracks.map(({ key }) => key));
  return [
    ...tracks.flatMap((track) => (track.kind === 'audio' ? index.itemsOn(track).slice() : [])),
    ...index.linkedCues.filter(({ track }) => keys.has(track)),
    ...sequences.flatMap(({ endEvents }) => endEvents),
  ];
}
