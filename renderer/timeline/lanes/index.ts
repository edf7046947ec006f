import type { TrackKind } from '../../../shared/model/track';
import { shownSound } from '../../editor/sounds';
import { marksOn, type Mark, type MarkSource } from '../marks';
import type { Row } from '../rows';
import type { Scene } from '../Scene.svelte';
import { audioLane } from './audioLane';
import { cueLane } from './cueLane';
import { curveLane } from './curveLane';
import { canvasLabels } from './labels';
import type { Lane, LaneKind } from './LaneKind';
import { noteLane } from './noteLane';

const laneKinds: { [K in TrackKind]: LaneKind<K> } = {
  cues: cueLane,
  curve: curveLane,
  audio: audioLane,
  notes: noteLane,
};

export function kindOf(row: Row): LaneKind<TrackKind> {
  return laneKinds[row.track.kind] as LaneKind<TrackKind>;
}

export function laneOf({ editor, preview }: Scene, row: Row): Lane {
  const { selection } = editor;
  const { scale } = editor.viewport;
  const items = editor.index.itemsOn(row.track);
  const selected = selection.itemsByTrack;
  const source: MarkSource = {
    scale,
    selected,
    isSelected: (item) => selected.size > 0 && selection.has(item.key),
    preview: preview.selection,
    newItem: preview.newItem,
    reshaped: preview.reshaped,
  };
  let marks: Mark[] | undefined;
  return {
    ...row,
    items,
    // Curves and notes sum their items up in their own ways, and never ask.
    get marks() {
      return (marks ??= marksOn(row.track.key, items, source));
    },
    scale,
    labels: canvasLabels,
    source,
    curves: editor.curveContext,
    soundOf: (asset) => shownSound(editor, asset),
  };
}
