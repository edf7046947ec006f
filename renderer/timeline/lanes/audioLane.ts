import { bandOf, clipAt, clipHandleAt, clipShapes } from './clipShapes';
import type { LaneKind } from './LaneKind';
import { clipPainter } from './paintClip';

/** Of clips piled on one another, waveforms are drawn for this many views' width, front first. */
const MOST_LAYERS = 4;

export const audioLane: LaneKind<'audio'> = {
  paint(context, lane, theme) {
    const shapes = clipShapes(lane);
    const paintClip = clipPainter(context, lane, theme);
    let widthInFront = shapes.reduce((total, { width }) => total + width, 0);
    for (const shape of shapes) {
      widthInFront -= shape.width;
      paintClip(shape, widthInFront < MOST_LAYERS * lane.scale.width);
    }
  },
  hitTest: clipAt,
  handleAt: clipHandleAt,
  itemsInBox(lane, box) {
    const { top, height } = bandOf(lane);
    const isLevel = box.top <= top + height && box.bottom >= top;
    return isLevel ? lane.items.touching(box.from, box.to) : [];
  },
};
