import type { Item } from '../../shared/model/item';
import type { Project } from '../../shared/model/project';
import type { Track } from '../../shared/model/track';
import type { Micros, TimeRange } from '../../shared/timeline/time';
import type { Editor } from '../editor/Editor.svelte';
import { snapGrid } from './grid';
import type { Box, Point } from './lanes/LaneKind';
import type { SelectionPreview } from './marks';
import { rowsOf, type Row } from './rows';
import { snapEdges, type Snap } from './snapping';

/** Pixels within which an edge is caught by an item or the playhead. */
const SNAP_REACH = 7;

/** What a gesture would do if it ended now. It is only drawn: the project is not touched. */
interface Preview {
  readonly selection?: SelectionPreview;
  readonly newItem?: Item;
  /** An item whose handle is being dragged. */
  readonly reshaped?: Item;
  readonly tracks?: readonly Track[];
  readonly loopRange?: TimeRange;
  readonly box?: Box;
  readonly snapLine?: Micros;
}

interface SnapOptions {
  /** Alt is held. */
  readonly freely: boolean;
  /** What is being dragged, and so cannot be snapped to. */
  readonly dragging?: 'selection' | 'playhead' | 'loop';
}

/** The timeline as it is drawn: the sequence, with the preview of a gesture laid over it. */
export class Scene {
  readonly editor: Editor;
  /** Where the lanes' top left corner is in the window. */
  readonly origin: () => Point;
  #preview: { preview: Preview; of: Project } | undefined = $state.raw();

  /** Empty once the project has changed, so that a committed gesture is never drawn twice over. */
  readonly preview: Preview = $derived.by(() =>
    this.#preview?.of === this.editor.index.project ? this.#preview.preview : {},
  );
  readonly #tracks = $derived.by(() => this.preview.tracks ?? this.editor.sequence.tracks);
  readonly rows: readonly Row[] = $derived(rowsOf(this.#tracks));
  readonly loopRange: TimeRange | undefined = $derived.by(
    () => this.preview.loopRange ?? this.editor.sequence.loopRange,
  );

  constructor(editor: Editor, origin: () => Point) {
    this.editor = editor;
    this.origin = origin;
  }

  /** Of all the rows together. */
  get height(): number {
    const last = this.rows.at(-1);
    return last ? last.top + last.height : 0;
  }

  show(preview: Preview | undefined): void {
    this.#preview = preview && { preview, of: this.editor.index.project };
  }

  snap(edges: readonly [Micros, ...Micros[]], { freely, dragging }: SnapOptions): Snap {
    const { editor } = this;
    const { index, sequence, playback, selection } = editor;
    if (freely || !editor.workspace.snaps) return { by: 0 };
    const loop = dragging === 'loop' ? undefined : sequence.loopRange;
    const playhead = dragging === 'playhead' || playback.isPlaying ? undefined : editor.playhead;
    return snapEdges(edges, {
      grid: snapGrid(editor),
      reach: SNAP_REACH * editor.viewport.resolution,
      landmarks: [playhead, loop?.from, loop?.to, sequence.duration].filter((t) => t !== undefined),
      tracks: sequence.tracks.map((track) => index.itemsOn(track)),
      ignores: (item) => dragging === 'selection' && selection.has(item.key),
    });
  }

  /** One time, snapped and kept from going negative. */
  snapTime(time: Micros, options: SnapOptions): { time: Micros; line?: Micros } {
    const { by, line } = this.snap([time], options);
    return { time: Math.max(0, time + by), line };
  }
}
