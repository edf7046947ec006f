import { audibleTracks } from '../../../shared/model/track';
import { faded, type Theme } from '../../styles/theme';
import { rulerMarks } from '../grid';
import { kindOf, laneOf } from '../lanes';
import { rowsBetween } from '../rows';
import type { Scene } from '../Scene.svelte';
import { visibleLines } from './visibleLines';

const SILENT_OPACITY = 0.35;

export function paintLanes(context: CanvasRenderingContext2D, scene: Scene, theme: Theme): void {
  const { viewport, sequence, selection } = scene.editor;
  const { width, height, scrollTop } = viewport;
  context.fillStyle = theme.canvas;
  context.fillRect(0, 0, width, height);
  paintBackdrop(context, scene, theme);

  context.translate(0, -scrollTop);
  const audible = new Set(audibleTracks(sequence.tracks).map((track) => track.key));
  const selected = new Set(selection.tracks.map((track) => track.key));
  for (const row of rowsBetween(scene.rows, scrollTop, scrollTop + height)) {
    if (selected.has(row.track.key) && selection.items.length === 0) {
      context.fillStyle = theme.grid;
      context.fillRect(0, row.top, width, row.height);
    }
    context.fillStyle = theme.line;
    context.fillRect(0, row.top + row.height - 1, width, 1);
    context.save();
    if (!audible.has(row.track.key)) context.globalAlpha = SILENT_OPACITY;
    kindOf(row).paint(context, laneOf(scene, row), theme);
    context.restore();
  }
  paintGuides(context, scene, theme);
}

/** The grid, the loop range, and the shade over what lies past the end. */
function paintBackdrop(context: CanvasRenderingContext2D, scene: Scene, theme: Theme): void {
  const { viewport, duration, playback } = scene.editor;
  const { width, height } = viewport;
  const fillBetween = (left: number, right: number, style: string): void => {
    context.fillStyle = style;
    context.fillRect(
      Math.max(0, left),
      0,
      Math.max(0, Math.min(right, width) - Math.max(0, left)),
      height,
    );
  };

  if (duration > 0) fillBetween(viewport.xOf(duration), width, theme.pastEnd);
  if (scene.loopRange && (playback.state.looping || scene.preview.loopRange)) {
    fillBetween(
      viewport.xOf(scene.loopRange.from),
      viewport.xOf(scene.loopRange.to),
      theme.accentWash,
    );
  }
  const marks = rulerMarks(scene.editor);
  const { barEvery } = marks;
  for (const { line, x, isLabelled } of visibleLines(marks, viewport)) {
    if (barEvery) fillBetween(x, x + 1, line % barEvery === 0 ? theme.lineStrong : theme.grid);
    else if (isLabelled) fillBetween(x, x + 1, theme.grid);
  }
}

function paintGuides(context: CanvasRenderingContext2D, scene: Scene, theme: Theme): void {
  const { viewport } = scene.editor;
  const { box, snapLine } = scene.preview;
  if (snapLine !== undefined) {
    context.fillStyle = theme.accent;
    context.fillRect(Math.round(viewport.xOf(snapLine)), viewport.scrollTop, 1, viewport.height);
  }
  if (box) {
    const left = Math.max(-1, Math.round(viewport.xOf(box.from)));
    const right = Math.min(viewport.width + 1, Math.round(viewport.xOf(box.to)));
    const outline = [
      left + 0.5,
      Math.round(box.top) + 0.5,
      right - left,
      Math.round(box.bottom - box.top),
    ] as const;
    context.fillStyle = faded(theme.accent, 0.12);
    context.fillRect(...outline);
    context.strokeStyle = theme.accent;
    context.strokeRect(...outline);
  }
}
