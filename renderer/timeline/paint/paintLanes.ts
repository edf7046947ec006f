import { audibleTracks } from '../../../shared/model/track';
import { faded, type Theme } from '../../styles/theme';
import { rulerMarks } from '../grid';
import { kindOf, laneOf } from '../lanes';
import { rowsBetween } from '../rows';
import type { Scene } from '../Scene.svelte';
import { pixelsOf } from './pixels';
import { visibleLines } from './visibleLines';

const SILENT_OPACITY = 0.35;

export function paintLanes(context: CanvasRenderingContext2D, scene: Scene, theme: Theme): void {
  const { viewport, sequence, selection } = scene.editor;
  const { width, height, scrollTop } = viewport;
  const { fill, snap, hairline } = pixelsOf(context);
  context.lineWidth = hairline;
  context.fillStyle = theme.canvas;
  context.fillRect(0, 0, width, height);
  paintBackdrop(context, scene, theme);

  context.translate(0, -snap(scrollTop));
  const audible = new Set(audibleTracks(sequence.tracks).map((track) => track.key));
  const selected = new Set(selection.tracks.map((track) => track.key));
  for (const row of rowsBetween(scene.rows, scrollTop, scrollTop + height)) {
    if (selected.has(row.track.key) && selection.items.length === 0) {
      context.fillStyle = theme.grid;
      fill(0, row.top, width, row.height);
    }
    context.fillStyle = theme.line;
    fill(0, row.top + row.height - hairline, width, hairline);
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
  const { snap, hairline } = pixelsOf(context);
  const fillBetween = (left: number, right: number, style: string): void => {
    const [from, to] = [snap(Math.max(0, left)), snap(Math.min(right, width))];
    context.fillStyle = style;
    context.fillRect(from, 0, Math.max(0, to - from), height);
  };

  if (duration > 0) fillBetween(viewport.xOf(duration), width, theme.shade);
  if (scene.loopRange && (playback.isLooping || scene.preview.loopRange)) {
    fillBetween(
      viewport.xOf(scene.loopRange.from),
      viewport.xOf(scene.loopRange.to),
      theme.accentWash,
    );
  }
  const marks = rulerMarks(scene.editor);
  const { barEvery } = marks;
  for (const { line, x, isLabelled } of visibleLines(marks, viewport)) {
    if (!barEvery && !isLabelled) continue;
    const startsBar = barEvery && line % barEvery === 0;
    fillBetween(snap(x), snap(x) + hairline, startsBar ? theme.lineStrong : theme.grid);
  }
}

function paintGuides(context: CanvasRenderingContext2D, scene: Scene, theme: Theme): void {
  const { viewport } = scene.editor;
  const { box, snapLine } = scene.preview;
  const { fill, traceFrame, hairline } = pixelsOf(context);
  if (snapLine !== undefined) {
    context.fillStyle = theme.accent;
    fill(viewport.xOf(snapLine), viewport.scrollTop, hairline, viewport.height);
  }
  if (box) {
    const left = Math.max(-1, viewport.xOf(box.from));
    const right = Math.min(viewport.width + 1, viewport.xOf(box.to));
    traceFrame({ left, top: box.top, width: right - left, height: box.bottom - box.top }, 0);
    context.fillStyle = faded(theme.accent, 0.12);
    context.fill();
    context.strokeStyle = theme.accent;
    context.stroke();
  }
}
