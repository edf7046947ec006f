import type { Cue } from '../../../shared/model/item';

type FlowMark = 'hold' | 'jump';

const MARKS: Readonly<Record<string, FlowMark>> = {
  pause: 'hold',
  wait: 'hold',
  menu: 'hold',
  question: 'hold',
  jump: 'jump',
};

/** Whether a cue stops the playhead or sends it elsewhere: whichever it does first. */
export function flowMarkOf({ actions }: Cue): FlowMark | undefined {
  return actions?.map(({ type }) => MARKS[type]).find(Boolean);
}

/** Starts a new path of two bars for a hold, or two arrowheads for a jump. */
export function traceFlowMark(
  context: CanvasPath & CanvasDrawPath,
  mark: FlowMark,
  x: number,
  y: number,
  radius: number,
): void {
  context.beginPath();
  if (mark === 'hold') {
    const width = radius * 0.65;
    context.rect(x - width - 1, y - radius, width, 2 * radius);
    context.rect(x + 1, y - radius, width, 2 * radius);
    return;
  }
  for (const left of [x - radius, x]) {
    context.moveTo(left, y - radius);
    context.lineTo(left + radius + 1, y);
    context.lineTo(left, y + radius);
    context.closePath();
  }
}
