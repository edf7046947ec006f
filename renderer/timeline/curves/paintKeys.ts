import type { Key } from '../../../shared/model/item';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { faded, type Theme } from '../../styles/theme';
import type { Lane } from '../lanes/LaneKind';
import { traceDiamond } from '../paint/traceDiamond';
import { diamondStamp } from '../paint/diamondStamp';
import { pixelsOf } from '../paint/pixels';
import { bezierHandles } from './bezierHandles';
import { valueAxis } from './valueAxis';

const RADIUS = 4.5;
const HANDLE_RADIUS = 3;

/**
 * A key is a diamond; one that uses the current state is a ring, and one that follows a sequence
 * is an arrowhead. Crowded keys are left to the line, unless they are selected.
 */
export function paintKeys(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  keys: TimeIndex<Key>,
  theme: Theme,
): void {
  const { scale, source, track } = lane;
  const axis = valueAxis(lane);
  paintHandles(context, lane, keys, theme);
  const { fill, snap } = pixelsOf(context);
  // An absolute wave plays in place of the keys.
  const plain = track.wave?.mode === 'absolute' ? faded(theme.text, 0.35) : theme.text;
  // On a gradient of any colour, either the fill or the rim stands out.
  const stampPlain = diamondStamp(context, {
    radius: RADIUS + 0.5,
    fill: plain,
    rim: { colour: theme.canvas, width: 1 },
  });
  const all = keys.slice();
  all.forEach((key, place) => {
    const isSelected = source.isSelected(key) || key === source.newItem;
    const hasNeighbours = place >= 2 && place + 2 < all.length;
    const elbowRoom = hasNeighbours ? all[place + 2]!.time - all[place - 2]!.time : Infinity;
    const isCrowded = elbowRoom < 3 * RADIUS * scale.resolution;
    if (isCrowded && !isSelected && track.parameter.type !== 'colour') return;
    const [x, y] = [scale.xOf(key.time), axis.yOf(key.value)];
    if (isCrowded) {
      context.fillStyle = theme.text;
      fill(x - 1, y - 1, 2, isSelected ? 3 : 1);
    } else if (isSelected || key.useCurrent || key.follow) {
      traceKey(context, key, snap(x), snap(y), isSelected ? RADIUS + 1.5 : RADIUS);
      context.fillStyle = isSelected ? theme.inkOf(track.colour) : theme.canvas;
      context.strokeStyle = isSelected ? theme.text : plain;
      context.lineWidth = 1.5;
      context.fill();
      context.stroke();
    } else {
      stampPlain(x, y);
    }
  });
}

function traceKey(
  context: CanvasRenderingContext2D,
  key: Key,
  x: number,
  y: number,
  radius: number,
): void {
  if (!key.useCurrent && !key.follow) return traceDiamond(context, x, y, radius + 0.5);
  context.beginPath();
  if (key.useCurrent) return context.arc(x, y, radius, 0, 2 * Math.PI);
  context.moveTo(x - radius + 1, y - radius);
  context.lineTo(x + radius + 1, y);
  context.lineTo(x - radius + 1, y + radius);
  context.closePath();
}

function paintHandles(
  context: CanvasRenderingContext2D,
  lane: Lane<'curve'>,
  keys: TimeIndex<Key>,
  theme: Theme,
): void {
  context.lineWidth = 1;
  context.strokeStyle = theme.textDim;
  context.fillStyle = theme.text;
  for (const { x, y, anchor } of bezierHandles(lane, keys)) {
    context.beginPath();
    context.moveTo(anchor.x, anchor.y);
    context.lineTo(x, y);
    context.stroke();
    context.beginPath();
    context.arc(x, y, HANDLE_RADIUS, 0, 2 * Math.PI);
    context.fill();
  }
}
