import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { AssetId } from '../../shared/model/asset';
import type { SequenceId } from '../../shared/model/sequence';
import { MINUTE } from '../../shared/timeline/time';

/** Well under the number of files that the decoder keeps open. */
const MOST = 16;

/** The assets that a sequence's clips reach far into, where a first seek would be slow. */
export function longAssets(index: ProjectIndex, sequence: SequenceId): AssetId[] {
  const tracks = index.sequence(sequence)?.tracks ?? [];
  const clips = tracks.flatMap((track) =>
    track.kind === 'audio' ? index.itemsOn(track).slice() : [],
  );
  const long = clips.filter(({ offset, duration }) => offset + duration > MINUTE);
  return [...new Set(long.map(({ asset }) => asset))].slice(0, MOST);
}
