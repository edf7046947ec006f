import type { Key } from '../../../shared/model/item';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { faded, type Theme } from '../../styles/theme';
import type { Lane } from '../lanes/LaneKind';
import { traceDiamond } from '../lanes/traceDiamond';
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
  // An absolute wave plays in place of the keys.
  const plain = track.wave?.mode === 'absolute' ? faded(theme.text, 0.35) : theme.text;
  const all = keys.slice();
  all.forEach((key, place) => {
    const [x, y] = [scale.xOf(key.time), axis.yOf(key.value)];
    const isSelected = source.isSelected(key) || key === source.newItem;
    const elbowRoom = (all[place + 2]?.time ?? Infinity) - (all[place - 2]?.time ?? -Infinity);
    if (elbowRoom < 3 * RADIUS * scale.resolution) {
      context.fillStyle = theme.text;
      if (isSelected || track.parameter.type === 'colour')
        context.fillRect(x - 1, y - 1, 2, isSelected ? 3 : 1);
      return;
    }
    const isHollow = key.useCurrent === true || key.follow !== undefined;
    traceKey(context, key, x, y, isSelected ? RADIUS + 1.5 : RADIUS);
    context.fillStyle = isSelected ? track.colour : isHollow ? theme.canvas : plain;
    context.strokeStyle = isSelected ? theme.text : isHollow ? plain : theme.canvas;
    context.lineWidth = isSelected || isHollow ? 1.5 : 0.75;
    context.fill();
    context.stroke();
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
