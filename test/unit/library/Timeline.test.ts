import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Timeline, TimelineMap } from '../../../shared';
import { checkLaw } from '../support/laws';

/** `A1 B3` is A at 1 and B at 3. */
function timelineOf(text, Kind = Timeline, unit = 'microseconds') {
  const timeline = new Kind({ unit });
  for (const word of text.split(' ')) timeline.addEvent(Number(word.slice(1)), word[0]);
  return timeline;
}
const textOf = (frames) => [...frames].map(({ event, time }) => event + time).join(' ');

function hear(timeline) {
  const heard = [];
  const names = {
    beforeTimelineChanged: 'B',
    onTimelineChanged: 'C',
    onDurationChanged: 'D',
    onEventAdded: 'added',
    onEventInserted: 'inserted',
    onEventShifted: 'shifted',
    onEventRemoved: 'removed',
    beforeEventModified: 'modifying',
    onEventModified: 'modified',
    onTimelineCleared: 'cleared',
  };
  const record = ([callback, name]) => [
    callback,
    (...args) => heard.push([name, ...args].join(':')),
  ];
  timeline.addListener(Object.fromEntries(Object.entries(names).map(record)));
  return heard;
}

const CHANGES = [
  [(t) => t.addEvent(3, 'X'), 'A1 B3 X3 C5', 'B added:3:X C'],
  [(t) => t.addEvent(6, 'X'), 'A1 B3 C5 X6', 'B D:5:6 C added:6:X C'],
  [(t) => t.insert(2, 2, 'X'), 'A1 X2 B3 C5', 'B added:2:X C'],
  [
    (t) => t.insert(3, 2, 'X'),
    'A1 X3 B5 C7',
    'B shifted:3:5:B shifted:5:7:C D:5:7 C inserted:3:2 C B added:3:X C',
  ],
  [
    (t) => t.insertAndDelay(2, 2, 'X'),
    'A1 X2 B5 C7',
    'B shifted:3:5:B shifted:5:7:C D:5:7 C inserted:2:2 C B added:2:X C',
  ],
  [(t) => t.removeEvent('B'), 'A1 C5', 'B removed:3:B C'],
  [(t) => t.removeEvent(5), 'A1 B3', 'B removed:5:C C D:5:3 C'],
  [(t) => t.removeAll(1), 'B3 C5', 'B removed:1:A C'],
  [(t) => t.shift('A', 3), 'A3 B3 C5', 'B shifted:1:3:A C'],
  [(t) => t.shift(t.toList()[2], 3), 'A1 B3 C3', 'B shifted:5:3:C D:5:3 C'],
  [(t) => t.scale(0.5), 'A1 B2 C3', 'B shifted:1:1:A shifted:3:2:B shifted:5:3:C D:5:3 C'],
  [(t) => t.replaceEvent(3, 'X'), 'A1 X3 C5', 'modifying:3:B B modified:3:X C'],
  [(t) => t.clear(), '', 'B D:5:0 C cleared C'],
];

describe('from A1 B3 C5', () => {
  test.each(CHANGES)('%s gives “%s” and tells listeners in order', (change, result, notices) => {
    const timeline = timelineOf('A1 B3 C5');
    const heard = hear(timeline);
    change(timeline);
    expect([textOf(timeline), heard.join(' ')]).toEqual([result, notices]);
  });

  test.each(CHANGES)('a veto of %s changes nothing', (change) => {
    const timeline = timelineOf('A1 B3 C5');
    timeline.addListener({ beforeTimelineChanged: () => expect.unreachable('locked') });
    expect(() => change(timeline)).toThrow('locked');
    expect(textOf(timeline)).toBe('A1 B3 C5');
  });

  test.each([
    [(t) => t.addEvent(-1, 'X'), 'time must not be negative'],
    [(t) => t.addEvent(NaN, 'X'), 'time must be a number'],
    [(t) => t.addEvent('1', 'X'), 'time must be a number'],
    [(t) => t.addEvent(Infinity, 'X'), '285 years'],
    [(t) => t.addEvent(1, 'X', -1), 'duration must not be negative'],
    [(t) => t.insertAndDelay(1, 1, null), 'must not be null'],
    [(t) => t.insert(2, -1, 'X'), 'interval must not be negative'],
    [(t) => t.scale(0), 'more than 0'],
    [(t) => t.scale(1e300), '285 years'],
    [(t) => t.shift(new Timeline(t).toList()[0], 2), 'not on this timeline'],
    [(t) => t.timeOf('X'), 'not on this timeline'],
    [(t) => t.replaceEvent(2, 'X'), 'no event at 2'],
    [(t) => t.createNewEvent(), 'subclass'],
    [() => new Timeline({ unit: 'weeks' }), 'unit must be one of'],
  ])('%s throws before anyone is told', (change, message) => {
    const timeline = timelineOf('A1 B3 C5');
    const heard = hear(timeline);
    expect(() => change(timeline)).toThrow(message);
    expect([textOf(timeline), heard]).toEqual(['A1 B3 C5', []]);
  });
});

test('removing what is absent, or clearing nothing, is silent', () => {
  const timeline = new Timeline();
  const heard = hear(timeline);
  timeline.removeEvent('X');
  timeline.removeAll(2);
  timeline.clear();
  expect([heard, timeline.getDuration(), timeline.isEmpty()]).toEqual([[], 0, true]);
});

test('events are found by time and by identity', () => {
  const t = timelineOf('B3 A1 C3 A5');
  expect([t.get(3), t.get(2), t.getAll(3), t.getAll(2)]).toEqual(['B', undefined, ['B', 'C'], []]);
  expect([t.existsAt(3), t.existsAt(2), t.countAt(3), t.count()]).toEqual([true, false, 2, 4]);
  expect(textOf(t.iteratorAt(3))).toBe('B3 C3 A5');
  t.removeEvent('A');
  expect([t.timeOf('A'), t.contains('A'), t.contains('X')]).toEqual([5, true, false]);
});

test('a fraction of a unit is held to the microsecond', () => {
  const timeline = new Timeline({ unit: 'seconds' });
  timeline.addEvent(0.1 + 0.2, 'A', 1.5);
  expect([timeline.get(0.3), timeline.timeOf('A'), timeline.getDuration()]).toEqual([
    'A',
    0.3,
    1.8,
  ]);
});

test('a copy is equal until either changes', () => {
  const original = timelineOf('A1 B1');
  const copy = new Timeline(original);
  expect(copy.equals(original)).toBe(true);
  expect(copy.equals(timelineOf('B1 A1'))).toBe(false);
  expect(copy.equals(timelineOf('A1 B1', Timeline, 'days'))).toBe(false);
  copy.removeEvent('B');
  expect([copy.equals(original), textOf(original)]).toEqual([false, 'A1 B1']);
});

test('a listener that throws after a change is logged, and the others still hear', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const timeline = timelineOf('A1');
  timeline.addListener({ onEventAdded: () => expect.unreachable() });
  const heard = hear(timeline);
  timeline.addEvent(1, 'B');
  expect([heard.join(' '), log.mock.calls.length]).toEqual(['B added:1:B C', 1]);
  log.mockRestore();
});

test('any edits leave the order that a stably sorted list would have', () => {
  const kind = fc.constantFrom('add', 'add', 'shift', 'insert', 'scale', 'remove');
  const edits = fc.array(fc.tuple(kind, fc.nat(5), fc.nat(20)), { maxLength: 40, size: 'max' });
  checkLaw(
    fc.property(edits, (steps) => {
      const timeline = new Timeline({ unit: 'microseconds' });
      let list = [];
      steps.forEach(([edit, time, pick], step) => {
        const [event, picked] = [`e${step}@`, list[pick % list.length]];
        if (edit === 'add' || edit === 'insert') {
          const delay = edit === 'add' ? 0 : pick % 3;
          timeline.insertAndDelay(time, delay, event);
          for (const entry of list) if (entry.time >= time) entry.time += delay;
          list.push({ time, event });
        } else if (edit === 'scale') {
          timeline.scale(0.4);
          for (const entry of list) entry.time = Math.round(entry.time * 0.4);
        } else if (picked && edit === 'shift') {
          timeline.shift(picked.event, time);
          picked.time = time;
        } else if (picked) {
          timeline.removeEvent(picked.event);
          list = list.filter((entry) => entry !== picked);
        }
        list.sort((a, b) => a.time - b.time);
        expect(textOf(timeline)).toBe(textOf(list));
      });
      for (const { event, time } of list) expect(timeline.timeOf(event)).toBe(time);
    }),
  );
});

describe('a TimelineMap', () => {
  test('refuses a second event at one time, however it would get there', () => {
    const map = timelineOf('A1 B3', TimelineMap);
    expect(() => map.addEvent(1, 'X')).toThrow('already an event at 1');
    expect(() => map.shift('A', 3)).toThrow('already an event at 3');
    expect(() => map.insert(3, 0, 'X')).toThrow('already an event at 3');
    expect(() => new TimelineMap(timelineOf('A1 B1'))).toThrow('more than one event at 1');
    map.shift('A', 1);
    map.insert(3, 1, 'X');
    expect([...map.toMap()].join(' ')).toBe('1,A 3,X 4,B');
    expect(map.getAll(2)).toEqual([]);
  });

  test('keeps the first of the events that scaling brings together, or merges them', () => {
    const [kept, merged] = [0, 1].map(() => timelineOf('A1 B2 C4', TimelineMap));
    const heard = hear(kept);
    kept.scale(0.5);
    merged.scale(0.5, (first, second) => first + second);
    expect([textOf(kept), textOf(merged)]).toEqual(['A1 C2', 'AB1 C2']);
    expect(heard).toContain('removed:2:B');
  });
});
