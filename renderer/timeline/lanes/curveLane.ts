import { restingValue } from '../../../shared/model/curve';
import type { LaneKind } from './LaneKind';
import { traceDiamond } from './traceDiamond';

export const curveLane: LaneKind<'curve'> = {
  paint(context, { marks, scale, top, height }, theme) {
    context.fillStyle = theme.text;
    for (const { first } of marks) {
      traceDiamond(context, scale.xOf(first.time), top + height / 2, 5);
      context.fill();
    }
  },
  hitTest({ marks, scale }, { x }) {
    const mark = marks.find(({ first }) => Math.abs(scale.xOf(first.time) - x) <= 6);
    return mark && { item: mark.first, part: 'body' };
  },
  itemsInBox: ({ items }, { from, to }) => items.touching(from, to),
  newFields: ({ track }, time) => ({ time, value: restingValue(track.parameter), ease: 'linear' }),
};
