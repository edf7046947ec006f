import type { Theme } from '../../styles/theme';
import { rulerMarks } from '../grid';
import type { Scene } from '../Scene.svelte';
import { pixelsOf } from './pixels';
import { visibleLines } from './visibleLines';

export const RULER_HEIGHT = 21;

export function paintRuler(context: CanvasRenderingContext2D, scene: Scene, theme: Theme): void {
  const marks = rulerMarks(scene.editor);
  const { fill, snap, hairline } = pixelsOf(context);
  context.font = `11px ${theme.fontFigures}`;
  for (const { time, x, isLabelled } of visibleLines(marks, scene.editor.viewport)) {
    const length = isLabelled ? RULER_HEIGHT - 4 : 4;
    context.fillStyle = theme.lineStrong;
    fill(x, RULER_HEIGHT - length, hairline, length);
    context.fillStyle = theme.textDim;
    if (isLabelled) context.fillText(marks.label(time), snap(x + 5), snap(12));
  }
}
