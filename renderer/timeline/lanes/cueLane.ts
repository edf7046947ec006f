import { newCueLabel } from '../../editor/newCueLabel';
import { faded, type Theme } from '../../styles/theme';
import { bandOf, cueAt, cueShapes, DIAMOND_RADIUS, type CueShape } from './cueShapes';
import { labelFont } from './labels';
import type { Lane, LaneKind } from './LaneKind';
import { traceDiamond } from './traceDiamond';

const FILLS = { plain: 0.22, selected: 0.45, ghost: 0.08 } as const;

export const cueLane: LaneKind<'cues'> = {
  paint,
  hitTest: cueAt,
  itemsInBox(lane, box) {
    const { top, height } = bandOf(lane);
    return box.top <= top + height && box.bottom >= top
      ? lane.items.touching(box.from, box.to)
      : [];
  },
  newFields: (lane, time, duration) => ({ time, duration, label: newCueLabel(lane.items) }),
};

function paint(context: CanvasRenderingContext2D, lane: Lane<'cues'>, theme: Theme): void {
  const shapes = cueShapes(lane);
  const band = bandOf(lane);
  const middle = band.top + band.height / 2;
  const { colour } = lane.track;

  const paintRange = ({ mark, left, right }: CueShape): void => {
    const width = Math.max(right - left, 2);
    context.beginPath();
    context.roundRect(left, band.top, width, band.height, [1, 4, 4, 1]);
    context.fillStyle = faded(colour, FILLS[mark.look]);
    context.fill();
    if (mark.look === 'ghost') return;
    context.fillStyle = colour;
    context.fillRect(Math.round(left), band.top, 2, band.height);
    if (mark.look === 'selected') context.stroke();
  };

  const paintPoint = ({ mark, left }: CueShape): void => {
    traceDiamond(context, left, middle, DIAMOND_RADIUS + (mark.look === 'selected' ? 1 : 0));
    context.fillStyle = mark.look === 'ghost' ? faded(colour, 0.25) : colour;
    context.fill();
    if (mark.look === 'selected') context.stroke();
  };

  // The washes of crowds that overlap are painted once, not over one another.
  let washedTo = -Infinity;
  const paintCrowd = ({ mark, left, right }: CueShape): void => {
    const from = Math.max(left, washedTo);
    if (right - from > 2) {
      context.fillStyle = faded(colour, FILLS[mark.look]);
      context.fillRect(from, band.top, right - from, band.height);
      washedTo = right;
    }
    const width = Math.max(1, Math.ceil(lane.scale.xOf(mark.last.time) - left));
    const height = band.height * Math.min(1, 0.4 + Math.log10(mark.size) / 4);
    context.fillStyle =
      mark.look === 'selected' ? theme.text : faded(colour, mark.look === 'ghost' ? 0.2 : 0.9);
    context.fillRect(Math.round(left), middle - height / 2, width, height);
  };

  context.strokeStyle = theme.text;
  context.lineWidth = 1.25;
  const layers = [
    ['range', paintRange],
    ['crowd', paintCrowd],
    ['point', paintPoint],
  ] as const;
  for (const [form, paintShape] of layers) {
    for (const look of ['ghost', 'plain', 'selected']) {
      washedTo = -Infinity;
      for (const shape of shapes)
        if (shape.form === form && shape.mark.look === look) paintShape(shape);
    }
  }

  context.font = labelFont(theme);
  context.textBaseline = 'middle';
  context.fillStyle = theme.text;
  for (const { label } of shapes) if (label) context.fillText(label.text, label.x, middle + 0.5);
}
