import { GAINS } from '../../../shared/model/clip';
import type { Clip } from '../../../shared/model/item';
import { endOf } from '../../../shared/timeline/span';
import { clamp } from '../../../shared/timeline/time';
import { gainText } from '../../editor/gainText';
import type { Mark } from '../marks';
import type { Rectangle } from '../paint/pixels';
import type { Handle, Hit, Lane, Point } from './LaneKind';

const INSET = 5;
const EDGE_GRIP = 6;
/** Pixels beyond the canvas at which shapes are cut, as a canvas draws huge ones badly. */
const OVERHANG = 20;
const FADE_GRIP = { size: 7, reach: 3, leastRoom: 28 } as const;
const GAIN_GRIP = { width: 58, height: 16, leastRoom: 90, decibelsPerPixel: 0.2 } as const;

export interface Grip extends Rectangle {
  readonly field: 'fadeIn' | 'fadeOut' | 'gain';
}

export interface ClipShape extends Rectangle {
  /** Of many that start too close together to tell apart, the last. */
  readonly clip: Clip;
  readonly look: Mark['look'];
  readonly grips: readonly Grip[];
}

const DEPTHS = { ghost: 0, plain: 1, selected: 2 } as const;

/** Lays a lane's clips out, from the back to the front. Drawing and hit-testing share it. */
export function clipShapes(lane: Lane<'audio'>): ClipShape[] {
  const { scale, source } = lane;
  const xOf = (time: number): number => clamp(scale.xOf(time), -OVERHANG, scale.width + OVERHANG);
  const shapes = lane.marks.map(({ first, last, end, look }): ClipShape => {
    const { reshaped } = source;
    const clip = reshaped?.kind === 'audio' && reshaped.key === last.key ? reshaped : last;
    const left = xOf(first.time);
    const shape = { clip, look, left, width: Math.max(2, xOf(end) - left), ...bandOf(lane) };
    return { ...shape, grips: look === 'ghost' ? [] : gripsOf(lane, shape) };
  });
  return shapes.sort((a, b) => DEPTHS[a.look] - DEPTHS[b.look]);
}

export function bandOf({ top, height }: Lane<'audio'>): { top: number; height: number } {
  return { top: top + INSET, height: height - 1 - 2 * INSET };
}

/** The front clip under the pointer, or failing that one whose edge it is just outside. */
export function clipAt(lane: Lane<'audio'>, point: Point): Hit | undefined {
  const shape = shapeAt(lane, point);
  if (!shape) return undefined;
  const { clip: item, left, width } = shape;
  const grip = Math.min(EDGE_GRIP, width / 4);
  if (point.x >= left + width - grip) return { item, part: 'end' };
  return { item, part: point.x <= left + grip ? 'start' : 'body' };
}

export function clipHandleAt(lane: Lane<'audio'>, point: Point): Handle | undefined {
  const shape = shapeAt(lane, point);
  const grip = shape?.grips.find((one) => holds(one, point, FADE_GRIP.reach));
  if (!shape || !grip) return undefined;
  const { clip } = shape;
  const { field } = grip;
  if (field === 'gain') return gainHandle(clip, point);

  const isIn = field === 'fadeIn';
  const grabbedAt = lane.scale.timeAt(point.x);
  const room = Math.max(0, clip.duration - (isIn ? clip.fadeOut : clip.fadeIn));
  return {
    item: clip,
    draggedTo({ time }) {
      const dragged = clip[field] + (isIn ? time - grabbedAt : grabbedAt - time);
      const length = clamp(Math.round(dragged / 1000) * 1000, 0, room);
      const text = `Fade ${isIn ? 'in' : 'out'} ${(length / 1e6).toFixed(3)} s`;
      return { changes: { [field]: length }, text };
    },
  };
}

function gainHandle(clip: Clip, grabbed: Point): Handle {
  return {
    item: clip,
    draggedTo({ y }) {
      const dragged = clip.gain + (grabbed.y - y) * GAIN_GRIP.decibelsPerPixel;
      const gain = clamp(Math.round(dragged * 10) / 10 || 0, GAINS.least, GAINS.most);
      return { changes: { gain }, text: `Gain ${gainText(gain)}` };
    },
  };
}

/** The gain shows on a clip that is selected, or that has one. */
function gripsOf({ scale }: Lane<'audio'>, shape: Omit<ClipShape, 'grips'>): Grip[] {
  const { clip, look, left, top, width, height } = shape;
  if (width < FADE_GRIP.leastRoom) return [];
  const { size } = FADE_GRIP;
  const fade = (field: Grip['field'], time: number): Grip => {
    const x = clamp(scale.xOf(time) - size / 2, left, left + width - size);
    return { field, left: x, top, width: size, height: size };
  };
  const fades = [
    fade('fadeIn', clip.time + clip.fadeIn),
    fade('fadeOut', endOf(clip) - clip.fadeOut),
  ];
  if (width < GAIN_GRIP.leastRoom || (look !== 'selected' && clip.gain === 0)) return fades;
  const gain: Grip = {
    field: 'gain',
    left: Math.min(left + width, scale.width) - GAIN_GRIP.width - 2 * EDGE_GRIP,
    top: top + height - GAIN_GRIP.height - 3,
    width: GAIN_GRIP.width,
    height: GAIN_GRIP.height,
  };
  return [...fades, gain];
}

function shapeAt(lane: Lane<'audio'>, point: Point): ClipShape | undefined {
  const shapes = clipShapes(lane);
  const within = (reach: number): ClipShape | undefined =>
    shapes.findLast((shape) => holds(shape, point, reach));
  return within(0) ?? within(EDGE_GRIP / 2);
}

function holds({ left, top, width, height }: Rectangle, { x, y }: Point, reach: number): boolean {
  return (
    x >= left - reach && x <= left + width + reach && y >= top - reach && y <= top + height + reach
  );
}
