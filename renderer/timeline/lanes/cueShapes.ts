import type { Cue } from '../../../shared/model/item';
import type { Mark } from '../marks';
import type { Hit, Lane, Point } from './LaneKind';

export const DIAMOND_RADIUS = 6;
const LEAST_LABEL_ROOM = 22;
const EDGE_GRIP = 6;
/** Pixels beyond the canvas at which shapes are cut, as a canvas draws huge ones badly. */
const OVERHANG = 300;

export interface CueShape {
  readonly mark: Mark<Cue>;
  /** A `crowd` is many cues, or one with no room for its own shape. */
  readonly form: 'point' | 'range' | 'crowd';
  readonly left: number;
  readonly right: number;
  readonly label?: { readonly text: string; readonly x: number; readonly width: number };
}

/** The band of a row that cues are drawn in. */
export function bandOf({ top, height }: Lane<'cues'>): { top: number; height: number } {
  const inset = Math.min(12, Math.round(height * 0.2));
  return { top: top + inset, height: height - 1 - 2 * inset };
}

/** Lays a lane's cues out. Drawing and hit-testing share it, so what is seen is what is hit. */
export function cueShapes(lane: Lane<'cues'>): CueShape[] {
  const { scale } = lane;
  const xOf = (time: number): number =>
    Math.min(Math.max(scale.xOf(time), -OVERHANG), scale.width + OVERHANG);
  const marks = lane.marks.filter((mark) => mark.look !== 'ghost');
  const lefts = marks.map((mark) => xOf(mark.first.time));
  let stacked = 0;

  const shapes = marks.map((mark, place): CueShape => {
    const left = lefts[place]!;
    const right = xOf(mark.end);
    const next = lefts[place + 1] ?? Infinity;
    // Four diamonds in the room of two would run together into one smear.
    const isSqueezed =
      next - (place < 2 ? -Infinity : lefts[place - 2]!) < 4 * DIAMOND_RADIUS && next > left;
    const isPoint = mark.end === mark.last.time;
    const isStack = mark.first.time === mark.last.time;
    const form =
      !isStack || (isSqueezed && right - left < EDGE_GRIP) ? 'crowd' : isPoint ? 'point' : 'range';

    // Of cues that start together the last shows its label, and counts the others.
    const hidden = stacked + mark.size - 1;
    stacked = marks[place + 1]?.first.time === mark.first.time ? hidden + 1 : 0;
    const x = form === 'point' ? left + DIAMOND_RADIUS + 4 : Math.max(left, 0) + 8;
    const room = Math.min(next - DIAMOND_RADIUS, form === 'point' ? Infinity : right) - x - 4;
    if (form === 'crowd' || room < LEAST_LABEL_ROOM) return { mark, form, left, right };
    const text = hidden > 0 ? `(+${hidden}) ${mark.last.label}` : mark.last.label;
    return { mark, form, left, right, label: { x, ...lane.labels.fit(text, room) } };
  });

  const ghosts = lane.marks
    .filter((mark) => mark.look === 'ghost')
    .map((mark): CueShape => {
      const form = mark.size > 1 ? 'crowd' : mark.first.duration > 0 ? 'range' : 'point';
      return { mark, form, left: xOf(mark.first.time), right: xOf(mark.end) };
    });
  return [...ghosts, ...shapes];
}

/** Diamonds come first, then the selected ranges' edges, then whatever starts last. */
export function cueAt(lane: Lane<'cues'>, { x, y }: Point): Hit | undefined {
  const band = bandOf(lane);
  if (y < band.top - 2 || y > band.top + band.height + 2) return undefined;
  let best: { hit: Hit; rank: number } | undefined;
  for (const shape of cueShapes(lane)) {
    const found = partAt(shape, x);
    const rank = (found?.rank ?? 0) + (shape.mark.look === 'selected' ? 0.5 : 0);
    if (found && rank >= (best?.rank ?? 0)) {
      best = { hit: { item: shape.mark.last, part: found.part }, rank };
    }
  }
  return best?.hit;
}

function partAt(shape: CueShape, x: number): { part: Hit['part']; rank: number } | undefined {
  const { form, left, right, label } = shape;
  if (form === 'point') {
    const distance = Math.abs(x - left);
    if (distance <= DIAMOND_RADIUS + 1) return { part: 'body', rank: 5 - distance / 8 };
    return label && x > left && x <= label.x + label.width ? { part: 'body', rank: 2 } : undefined;
  }
  if (x < left - 3 || x > right + 3) return undefined;
  // Just outside a range counts too, but for less than the inside of its neighbour.
  const rank = x < left || x > right ? 0.25 : 3;
  const grip = Math.min(EDGE_GRIP, (right - left) / 4);
  if (form === 'range' && x >= right - grip) return { part: 'end', rank };
  if (form === 'range' && x <= left + grip) return { part: 'start', rank };
  return { part: 'body', rank: Math.min(rank, 1) };
}
