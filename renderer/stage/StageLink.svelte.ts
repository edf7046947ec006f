import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { AssetFile } from '../../shared/ipc/assets';
import type { Bridge, MainEvent } from '../../shared/ipc/bridge';
import type { AssetId } from '../../shared/model/asset';
import { LiveReplica } from '../editor/LiveReplica.svelte';
import { Notices } from '../editor/Notices.svelte';
import { PlaybackLink } from '../editor/PlaybackLink.svelte';
import type { StageSource } from './StageSource';

/** The stage window's own replica and line to playback. */
export class StageLink implements StageSource {
  /** Its notices are never shown: problems are for the editor, not for the audience. */
  readonly playback = new PlaybackLink(new Notices());
  readonly assets = {
    urlOf: (id: AssetId): string | undefined => {
      const file = this.#files.get(id);
      return file?.isFound ? file.url : undefined;
    },
  };

  // This window may only connect, so it gets over a missed update by starting afresh.
  readonly #replica = new LiveReplica(() => location.reload());
  #files: ReadonlyMap<AssetId, AssetFile> = $state.raw(new Map());

  get index(): ProjectIndex {
    return this.#replica.index;
  }

  async connect(bridge: Bridge<File>): Promise<void> {
    bridge.onEvent((event) => this.#receive(event));
    this.playback.listen(window, () => {});
    await bridge.request('connect', undefined);
  }

  #receive(event: MainEvent): void {
    if (event.type === 'assets') this.#files = new Map(event.files.map((file) => [file.id, file]));
    if (event.type === 'document') this.#replica.receive(event.json);
  }
}
