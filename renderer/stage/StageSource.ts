import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { AssetId } from '../../shared/model/asset';
import type { PlaybackLink } from '../editor/PlaybackLink.svelte';

/** All that a stage needs. The editor is one, and the stage window has its own. */
export interface StageSource {
  readonly index: ProjectIndex;
  readonly playback: PlaybackLink;
  readonly assets: { urlOf(id: AssetId): string | undefined };
}
