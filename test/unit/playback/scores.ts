// Hand-made scores with nesting, and a plain account of what playing them should fire.
import fc from 'fast-check';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';

/** `lanes` holds lists of `{ time, duration?, label?, nested?, offset? }`. */
export function scoreOf({ lanes, duration, passes = 1 }, id = 'root') {
  let key = 0;
  const itemOf = ({ nested, offset = 0, ...item }) => {
    const label = `${id}/${++key}`;
    const inner = nested ? [{ score: scoreOf(nested, label), offset }] : [];
    return { key, duration: 0, label, ...item, inner };
  };
  return {
    id,
    duration,
    passes,
    lanes: lanes.map((items, place) => ({
      key: place,
      name: '',
      chase: false,
      items: new TimeIndex(items.map(itemOf)),
    })),
    nestedIn: (item) => item.inner,
  };
}

export function arbitrarySketch(depth = 2) {
  const time = fc.nat(6).map((steps) => steps * 100);
  const nesting = depth ? { nested: arbitrarySketch(depth - 1), offset: time } : {};
  const item = fc.record({ time, duration: time, ...nesting }, { requiredKeys: ['time'] });
  return fc.record({
    lanes: fc.array(fc.array(item, { maxLength: 3 }), { minLength: 1, maxLength: 2 }),
    duration: time,
    passes: fc.constantFrom(1, 2, 3, Infinity),
  });
}

/**
 * What fires, in no particular order, when the score's time 0 is at `origin` and it plays from
 * `from` until `to`. A pass that ends exactly at `to` is played out, unless the window was `cut`.
 */
export function expectedEvents(score, origin, from, to, cut = false) {
  const { duration, id } = score;
  const passes = duration > 0 ? score.passes : 1;
  const events = [];
  for (let pass = 0; pass < passes && origin + pass * duration <= to; pass++) {
    const start = origin + pass * duration;
    const end = start + duration;
    const isLast = pass === passes - 1;
    if (end < from || (end === from && !isLast)) continue;
    const plays = (at) => at < to || (at === to && (from === to || (!cut && end === to)));
    for (const item of score.lanes.flatMap((lane) => lane.items.slice())) {
      const at = start + item.time;
      const begin = Math.max(at, from);
      const close = Math.min(at + item.duration, end);
      if (at > end || !plays(begin) || (at < from && close <= from)) continue;
      if (item.duration === 0) {
        events.push([at, 'point', item.label]);
        continue;
      }
      events.push([begin, 'begin', item.label], [Math.min(close, to), 'end', item.label]);
      const isCut = close > to || (close === to && (cut || end !== to));
      for (const { score: inner, offset } of item.inner) {
        events.push(...expectedEvents(inner, at - offset, begin, Math.min(close, to), isCut));
      }
    }
    if (isLast && plays(end)) events.push([end, 'complete', id]);
  }
  return events;
}
