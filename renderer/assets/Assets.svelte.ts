import { untrack } from 'svelte';
import { assetsUsedBy } from '../../shared/assets/usage';
import type { Command } from '../../shared/document/commands';
import { sequencesReachedFrom } from '../../shared/document/leads';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { AssetFile } from '../../shared/ipc/assets';
import type { Reply, RequestInput } from '../../shared/ipc/requests';
import { nameOfAsset, type Asset, type AssetId } from '../../shared/model/asset';
import type { Sequence, SequenceId } from '../../shared/model/sequence';
import type { Notices } from '../editor/Notices.svelte';
import type { Waveform } from '../sound/waveform/Waveform';
import { loadAsset } from './loadAsset';
import { LoadQueue, type LoadTotals } from './LoadQueue';

/** As much of the editor as is needed here. */
interface Editor {
  readonly index: ProjectIndex;
  readonly sequence: Sequence;
  readonly notices: Notices;
  request(name: 'nameAssets', input: RequestInput<'nameAssets'>): Promise<Reply<Asset[]>>;
  execute(command: Command): Promise<boolean>;
}

type FoundFile = Extract<AssetFile, { isFound: true }>;

/** A sound plays while it is `loading` or `cancelled`: it only has no waveform. */
type AssetState =
  | { readonly status: 'loading'; readonly size: number | undefined }
  | { readonly status: 'cancelled'; readonly size: number }
  | { readonly status: 'ready'; readonly size: number; readonly waveform: Waveform | undefined }
  | { readonly status: 'undecodable'; readonly size: number; readonly cause: string }
  | { readonly status: 'missing'; readonly cause: string };

/** The project's assets as the window has them. Whatever reads them follows their changes. */
export class Assets {
  /** The one in hand in the sidebar. */
  chosen: AssetId | undefined = $state();
  readonly #editor: Editor;
  #files: ReadonlyMap<AssetId, AssetFile> = $state.raw(new Map());
  readonly #queue = new LoadQueue<FoundFile, Waveform | undefined>({
    load: loadAsset,
    onChange: () => (this.#loads = { queue: this.#queue }),
    onBatchEnded: (failed) => this.#warnOf('Could not decode', failed),
  });
  // The queue changes in place, so each change puts it in a new box.
  #loads: { queue: LoadQueue<FoundFile, Waveform | undefined> } = $state.raw({
    queue: this.#queue,
  });

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Undefined while the file is missing. It changes when the file does. */
  urlOf(id: AssetId): string | undefined {
    const file = this.#files.get(id);
    return file?.isFound ? file.url : undefined;
  }

  /** Where the file is, or was looked for. */
  pathOf(id: AssetId): string | undefined {
    return this.#files.get(id)?.path;
  }

  stateOf(id: AssetId): AssetState {
    const file = this.#files.get(id);
    if (!file) return { status: 'loading', size: undefined };
    if (!file.isFound) return { status: 'missing', cause: file.cause };
    const { size, url } = file;
    const load = this.#loads.queue.stateOf(url);
    if (load?.status === 'ready') return { status: 'ready', size, waveform: load.result };
    if (load?.status === 'failed') return { status: 'undecodable', size, cause: load.cause };
    return { status: load?.status ?? 'loading', size };
  }

  having(...statuses: AssetState['status'][]): AssetId[] {
    return [...this.#files.keys()].filter((id) => statuses.includes(this.stateOf(id).status));
  }

  /**
   * Lists the files as assets, and resolves to their ids, or to none if that is refused. One that is
   * listed already keeps its id. The command from `commandFor` is made in the same undo step.
   */
  async addFiles(
    paths: readonly string[],
    commandFor?: (ids: AssetId[]) => Command,
  ): Promise<AssetId[]> {
    const reply = await this.#editor.request('nameAssets', { paths });
    if (!reply.ok || reply.value.length === 0) return [];
    const assets = reply.value;
    const ids = assets.map(({ id }) => id);
    const command: Command = commandFor
      ? { ...commandFor(ids), withAssets: assets }
      : { type: 'addAssets', assets };
    if (!(await this.#editor.execute(command))) return [];
    this.chosen = ids.at(-1);
    return ids;
  }

  /** Of one sequence with what it nests or leads to, or of the project. Undefined unless it is loading. */
  totals(owner?: SequenceId): LoadTotals | undefined {
    return this.#loads.queue.totals(owner);
  }

  cancel(owner?: SequenceId): void {
    this.#queue.cancel(owner);
  }

  loadAgain(): void {
    this.#queue.loadAgain();
  }

  /** Takes main's account of the files. */
  receive(files: readonly AssetFile[]): void {
    const earlier = this.#files;
    this.#files = new Map(files.map((file) => [file.id, file]));
    const lost = files.filter(({ id, isFound }) => !isFound && earlier.get(id)?.isFound !== false);
    this.#warnOf('Could not find', lost);
  }

  /** From now on, loads every file that is found: first those of the sequence on show. */
  keepLoaded(): void {
    $effect.root(() => {
      $effect(() => {
        const found = [...this.#files.values()].filter((file) => file.isFound);
        const owners = found.length > 0 ? this.#urlsByOwner() : new Map<string, Set<string>>();
        const shown = owners.get(this.#editor.sequence.id);
        const rank = ({ url }: FoundFile): number => (shown?.has(url) ? 0 : 1);
        found.sort((a, b) => rank(a) - rank(b));
        untrack(() => this.#queue.want(found, owners));
      });
    });
  }

  #urlsByOwner(): Map<SequenceId, Set<string>> {
    const { index } = this.#editor;
    return new Map(
      index.project.sequences.map((sequence) => {
        const used = assetsUsedBy(index, [sequence, ...sequencesReachedFrom(index, sequence.id)]);
        return [sequence.id, new Set([...used].flatMap((id) => this.urlOf(id) ?? []))];
      }),
    );
  }

  #warnOf(trouble: string, [first, ...others]: readonly AssetFile[]): void {
    if (!first) return;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    const message = `${trouble} “${nameOfAsset(first)}”${more}. Use Relink… under Assets.`;
    this.#editor.notices.show({ level: 'warning', message });
  }
}
