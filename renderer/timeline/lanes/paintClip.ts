import { endOf } from '../../../shared/timeline/span';
import { gainText } from '../../editor/gainText';
import type { ShownSound } from '../../editor/sounds';
import { faded, type Theme } from '../../styles/theme';
import { pixelsOf, type Rectangle } from '../paint/pixels';
import type { ClipShape, Grip } from './clipShapes';
import { labelFont } from './labels';
import type { Lane } from './LaneKind';
import { paintWaveform } from './paintWaveform';

const FILLS = { plain: 0.13, selected: 0.26, ghost: 0.06 } as const;
const LEAST_DETAIL_ROOM = 4;
const LABEL = { height: 16, padding: 5, inset: 3, leastRoom: 22 } as const;
const STRIPE_GAP = 12;

/** Returns a function that paints one of the lane's clips. There can be thousands. */
export function clipPainter(
  context: CanvasRenderingContext2D,
  lane: Lane<'audio'>,
  theme: Theme,
): (shape: ClipShape, showsDetail: boolean) => void {
  const { fill } = pixelsOf(context);
  const ink = theme.inkOf(lane.track.colour);
  return (shape, showsDetail) => {
    const { clip, look, left, top, width, height } = shape;
    const sound = lane.soundOf(clip.asset);
    const colour = sound.isBroken ? theme.warning : ink;
    if (width < LEAST_DETAIL_ROOM) {
      context.fillStyle = look === 'selected' ? theme.text : faded(colour, FILLS[look] * 4);
      return fill(left, top, width, height);
    }

    fillRounded(context, shape, faded(colour, FILLS[look]));
    if (look === 'ghost') return;
    context.strokeStyle = look === 'selected' ? theme.text : faded(colour, 0.35);
    context.stroke();
    if (!showsDetail) return;

    context.save();
    context.clip();
    context.fillStyle = faded(colour, 0.9);
    if (sound.waveform) paintWaveform(context, lane, shape, sound.waveform);
    else if (sound.isBroken) paintStripes(context, shape, faded(colour, 0.2));
    paintFades(context, lane, shape, theme);
    context.font = labelFont(theme);
    context.textBaseline = 'middle';
    paintName(context, lane, shape, sound, theme);
    for (const grip of shape.grips) paintGrip(context, shape, grip, colour, theme);
    context.restore();
  };
}

/** Shades the corner that each fade takes away. */
function paintFades(
  context: CanvasRenderingContext2D,
  { scale }: Lane<'audio'>,
  { clip, left, top, width, height }: ClipShape,
  theme: Theme,
): void {
  const paint = (silent: number, full: number): void => {
    const inView = (x: number): number => Math.min(Math.max(x, left), left + width);
    const yOf = (x: number): number => top + (height * (x - full)) / (silent - full);
    const [from, to] = [inView(silent), inView(full)];
    if (from === to) return;
    context.beginPath();
    context.moveTo(from, yOf(from));
    context.lineTo(to, yOf(to));
    context.stroke();
    context.lineTo(to, top);
    context.lineTo(from, top);
    context.fill();
  };
  context.strokeStyle = faded(theme.text, 0.6);
  context.fillStyle = faded(theme.canvas, 0.4);
  paint(scale.xOf(clip.time), scale.xOf(clip.time + clip.fadeIn));
  paint(scale.xOf(endOf(clip)), scale.xOf(endOf(clip) - clip.fadeOut));
}

function paintName(
  context: CanvasRenderingContext2D,
  { labels, scale }: Lane<'audio'>,
  shape: ClipShape,
  { name, note, isBroken }: ShownSound,
  theme: Theme,
): void {
  const left = Math.max(shape.left, 0) + LABEL.inset;
  const gain = shape.grips.find(({ field }) => field === 'gain');
  const right = gain?.left ?? Math.min(shape.left + shape.width, scale.width);
  const room = right - left - LABEL.inset - 2 * LABEL.padding;
  if (room < LABEL.leastRoom) return;
  const { text, width } = labels.fit(note ? `${note} · ${name}` : name, room);
  const top = shape.top + shape.height - LABEL.height - LABEL.inset;
  const plate = { left, top, width: width + 2 * LABEL.padding, height: LABEL.height };
  fillRounded(context, plate, faded(theme.canvas, 0.8));
  context.fillStyle = isBroken ? theme.warning : theme.text;
  context.fillText(text, left + LABEL.padding, top + LABEL.height / 2 + 0.5);
}

function paintGrip(
  context: CanvasRenderingContext2D,
  { clip, look }: ClipShape,
  grip: Grip,
  colour: string,
  theme: Theme,
): void {
  if (grip.field !== 'gain') {
    context.fillStyle = look === 'selected' ? theme.text : faded(colour, 0.6);
    return pixelsOf(context).fill(grip.left, grip.top, grip.width, grip.height);
  }
  fillRounded(context, grip, faded(theme.canvas, 0.8));
  context.fillStyle = theme.text;
  context.textAlign = 'center';
  const [x, y] = [grip.left + grip.width / 2, grip.top + grip.height / 2 + 0.5];
  context.fillText(gainText(clip.gain), x, y, grip.width - 4);
}

function paintStripes(context: CanvasRenderingContext2D, area: Rectangle, style: string): void {
  const { left, top, width, height } = area;
  context.beginPath();
  for (let x = left - height; x < left + width; x += STRIPE_GAP) {
    context.moveTo(x, top + height);
    context.lineTo(x + height, top);
  }
  context.strokeStyle = style;
  context.stroke();
}

/** Leaves the outline as the current path. */
function fillRounded(context: CanvasRenderingContext2D, area: Rectangle, style: string): void {
  pixelsOf(context).traceFrame(area, 4);
  context.fillStyle = style;
  context.fill();
}
