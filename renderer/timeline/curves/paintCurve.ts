import type { Key } from '../../../shared/model/item';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { faded, type Theme } from '../../styles/theme';
import { labelFont } from '../lanes/labels';
import type { Lane, Point } from '../lanes/LaneKind';
import { pixelsOf } from '../paint/pixels';
import { outlines, stepsOf, type Sample } from './outline';
import { valueAxis } from './valueAxis';

const GRADIENT_INSET = 10;
const LEAST_LABEL_ROOM = 16;
/** Pixels from key to key, below which their diamonds would touch. */
const BUSY_SPACING = 10;
/** Pixels by which rounding can put a point off its straight line. */
const STRAIGHTNESS = 1e-6;

/** The curve without its keys. */
export function paintCurve(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  keys: TimeIndex<Key>,
  theme: Theme,
): void {
  const [outline, otherEdge] = outlines(lane, keys);
  const { type } = lane.track.parameter;
  if (outline.length === 0) return;
  const ink = theme.inkOf(lane.track.colour);
  if (type === 'colour') paintGradient(context, lane, outline, theme);
  else if (otherEdge) paintBand(context, lane, [...outline, ...otherEdge.toReversed()], ink);
  else if (keys.size > lane.scale.width) paintCrowdedGraph(context, lane, outline, ink);
  else paintGraph(context, lane, outline, ink, keys.size * BUSY_SPACING > lane.scale.width);
  if (type === 'choice') paintOptions(context, lane, outline, theme);
}

/** A busy curve gets a hairline, which a canvas draws without first working out its edges. */
function paintGraph(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  outline: readonly Sample[],
  ink: string,
  isBusy: boolean,
): void {
  const { wave } = lane.track;
  const axis = valueAxis(lane);
  const line = new Path2D();
  const points = outline.map(({ x, value }) => ({ x, y: axis.yOf(value) }));
  for (const { x, y } of bends(points)) line.lineTo(x, y);
  if (!wave) {
    const area = new Path2D(line);
    const bottom = lane.top + lane.height - 1;
    area.lineTo(outline.at(-1)!.x, bottom);
    area.lineTo(outline[0]!.x, bottom);
    context.fillStyle = faded(ink, 0.1);
    context.fill(area);
  }
  context.lineWidth = isBusy ? pixelsOf(context).hairline : 1.5;
  context.lineJoin = 'bevel';
  context.strokeStyle = ink;
  context.stroke(line);
}

/** Leaves out the points along straight stretches, as a canvas strokes each piece by itself. */
function bends(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  points.forEach((point, place) => {
    const [from, to] = [kept.at(-1), points[place + 1]];
    if (!from || !to || !liesBetween(point, from, to)) kept.push(point);
  });
  return kept;
}

function liesBetween({ x, y }: Point, from: Point, to: Point): boolean {
  const width = to.x - from.x;
  return Math.abs((y - from.y) * width - (to.y - from.y) * (x - from.x)) <= STRAIGHTNESS * width;
}

/** A bar for each pixel, which a canvas fills many times faster than a jagged path. */
function paintCrowdedGraph(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  outline: readonly Sample[],
  ink: string,
): void {
  const { wave } = lane.track;
  const { snap, hairline } = pixelsOf(context);
  const axis = valueAxis(lane);
  const bars: { x: number; top: number; bottom: number }[] = [];
  for (const sample of outline) {
    const x = snap(sample.x);
    const y = snap(axis.yOf(sample.value));
    // The bar before reaches to this sample too, so that the line is unbroken.
    const bar = bars.at(-1);
    if (bar && y < bar.top) bar.top = y;
    if (bar && y > bar.bottom) bar.bottom = y;
    if (bar?.x !== x) bars.push({ x, top: y, bottom: y });
  }
  const widthOf = (place: number): number =>
    (bars[place + 1]?.x ?? lane.scale.width) - bars[place]!.x;
  if (!wave) {
    const floor = snap(lane.top + lane.height - 1);
    context.fillStyle = faded(ink, 0.1);
    bars.forEach(({ x, bottom }, place) =>
      context.fillRect(x, bottom, widthOf(place), floor - bottom),
    );
  }
  context.fillStyle = ink;
  bars.forEach(({ x, top, bottom }, place) =>
    context.fillRect(x, top, widthOf(place), bottom - top + hairline),
  );
}

function paintBand(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  rim: readonly Sample[],
  ink: string,
): void {
  const axis = valueAxis(lane);
  context.beginPath();
  for (const { x, value } of rim) context.lineTo(x, axis.yOf(value));
  context.fillStyle = faded(ink, 0.4);
  context.fill();
  context.strokeStyle = ink;
  context.stroke();
}

function paintGradient(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  outline: readonly Sample[],
  theme: Theme,
): void {
  const { fill, snap, hairline } = pixelsOf(context);
  const top = snap(lane.top + Math.min(GRADIENT_INSET, lane.height / 6));
  const height = snap(valueAxis(lane).floor) - top;
  const start = snap(outline[0]!.x);
  // Edges, without which a stretch in the colour of the ground would look like a gap.
  context.fillStyle = theme.line;
  for (const y of [top - hairline, top + height])
    fill(start, y, outline.at(-1)!.x - start, hairline);
  for (const { left, right, value } of stepsOf(outline)) {
    context.fillStyle = String(value);
    fill(left, top, snap(right) - snap(left), height);
  }
}

function paintOptions(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  outline: readonly Sample[],
  theme: Theme,
): void {
  const axis = valueAxis(lane);
  context.font = labelFont(theme);
  context.fillStyle = theme.text;
  for (const { left, right, value } of stepsOf(outline)) {
    const room = right - left - 12;
    if (room < LEAST_LABEL_ROOM) continue;
    context.fillText(lane.labels.fit(String(value), room).text, left + 8, axis.yOf(value) - 5);
  }
}
