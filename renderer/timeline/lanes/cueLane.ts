import { newCueLabel } from '../../editor/newCueLabel';
import { faded, type Theme } from '../../styles/theme';
import { diamondStamp } from '../paint/diamondStamp';
import { pixelsOf } from '../paint/pixels';
import { bandOf, cueAt, cueShapes, DIAMOND_RADIUS, type CueShape } from './cueShapes';
import { flowMarkOf, traceFlowMark } from './flowMark';
import { labelFont } from './labels';
import type { Lane, LaneKind } from './LaneKind';
import { miniatureOf } from './miniature';
import { paintMiniature, titleHeightOf } from './paintMiniature';

/** From the back to the front. */
const LOOKS = ['ghost', 'plain', 'selected'] as const;
type Look = (typeof LOOKS)[number];

const BAR_WIDTH = 2;
const CORNERS = [1, 4, 4, 1];
const RIM_WIDTH = 1.25;
const FILLS = { plain: 0.22, selected: 0.4, ghost: 0.08 } as const;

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
  const colour = theme.inkOf(lane.track.colour);
  const pixels = pixelsOf(context);
  const { snap } = pixels;

  const paintRange = ({ mark, left, right }: CueShape): void => {
    const width = Math.max(snap(right) - snap(left), snap(BAR_WIDTH));
    // The bar at the start hides all of a range that is no wider.
    if (right - left > BAR_WIDTH || mark.look !== 'plain') {
      context.beginPath();
      context.roundRect(snap(left), snap(band.top), width, snap(band.height), CORNERS);
      context.fillStyle = faded(colour, FILLS[mark.look]);
      context.fill();
    }
    if (mark.look === 'ghost') return;
    context.fillStyle = colour;
    pixels.fill(left, band.top, BAR_WIDTH, band.height);
    if (mark.look === 'selected') {
      pixels.traceFrame({ ...band, left: snap(left), width }, CORNERS);
      context.stroke();
    }
    const flow = flowMarkOf(mark.last);
    if (!flow) return;
    traceFlowMark(context, flow, snap(left + 1), band.top - DIAMOND_RADIUS + 1, DIAMOND_RADIUS - 2);
    context.fill();
  };

  const paintPoints = (points: readonly CueShape[], look: Look): void => {
    if (points.length === 0) return;
    const radius = DIAMOND_RADIUS + (look === 'selected' ? 1 : 0);
    const fill = look === 'ghost' ? faded(colour, 0.25) : colour;
    const rim = look === 'selected' ? { colour: theme.text, width: RIM_WIDTH } : undefined;
    const stamp = diamondStamp(context, { radius, fill, rim });
    context.fillStyle = fill;
    for (const { mark, left } of points) {
      const flow = flowMarkOf(mark.last);
      if (!flow) {
        stamp(left, middle);
        continue;
      }
      traceFlowMark(context, flow, snap(left), snap(middle), radius);
      context.fill();
      if (rim) context.stroke();
    }
  };

  // There can be thousands of these, so they share a fill. Washes that overlap are painted once.
  const paintCrowds = (crowds: readonly CueShape[], look: Look): void => {
    if (crowds.length === 0) return;
    let washedTo = -Infinity;
    context.fillStyle = faded(colour, FILLS[look]);
    for (const { mark, left, right } of crowds) {
      const from = Math.max(snap(left), washedTo);
      if (mark.end === mark.last.time || right - from <= 2) continue;
      washedTo = snap(right);
      pixels.fill(from, band.top, washedTo - from, band.height);
    }
    context.fillStyle = { plain: colour, selected: theme.text, ghost: faded(colour, 0.2) }[look];
    for (const { mark, left } of crowds) {
      const width = snap(lane.scale.xOf(mark.last.time)) + pixels.hairline - snap(left);
      const half = snap((band.height / 2) * Math.min(1, 0.4 + Math.log10(mark.size) / 4));
      pixels.fill(left, middle - half, width, 2 * half);
    }
  };

  // Cues left of the view are laid out for their labels, which can reach into it.
  const inView = shapes.filter(({ right }) => right > -2 * DIAMOND_RADIUS);
  const only = (form: CueShape['form'], look: Look): CueShape[] =>
    inView.filter((shape) => shape.form === form && shape.mark.look === look);
  context.strokeStyle = theme.text;
  context.lineWidth = snap(RIM_WIDTH);
  for (const look of LOOKS) only('range', look).forEach(paintRange);
  const nested = paintNested(context, lane, shapes, theme);
  for (const look of LOOKS) paintCrowds(only('crowd', look), look);
  for (const look of LOOKS) paintPoints(only('point', look), look);

  context.font = labelFont(theme);
  context.textBaseline = 'middle';
  context.fillStyle = theme.text;
  for (const shape of shapes) {
    const y = nested.has(shape) ? band.top + titleHeightOf(band) / 2 + 1.5 : middle + 0.5;
    if (shape.label) context.fillText(shape.label.text, snap(shape.label.x), y);
  }
}

/** Fills in the ranges that play a sequence, and returns them. Overlaps are painted only once. */
function paintNested(
  context: CanvasRenderingContext2D,
  lane: Lane<'cues'>,
  shapes: readonly CueShape[],
  theme: Theme,
): Set<CueShape> {
  const { scale, curves, track } = lane;
  const nested = new Set<CueShape>();
  let paintedTo = 0;
  for (const shape of shapes) {
    if (shape.form !== 'range' || shape.mark.look === 'ghost') continue;
    const view = {
      left: Math.max(shape.left, paintedTo),
      right: Math.min(shape.right, scale.width),
    };
    const miniature = miniatureOf(curves.index, shape.mark.last, scale, view);
    if (!miniature) continue;
    paintMiniature(
      context,
      miniature,
      { ...bandOf(lane), right: shape.right },
      track.colour,
      theme,
    );
    paintedTo = Math.max(paintedTo, view.right);
    nested.add(shape);
  }
  return nested;
}
