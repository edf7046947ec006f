import { dequal } from 'dequal/lite';
import type { Item } from '../model/item';
import type { Listeners } from '../timeline/Listeners';
import type { Micros } from '../timeline/time';
import type { TimelineListener } from '../timeline/TimelineListener';
import type { Announcement } from './Edit';
import type { ItemChange } from './itemChanges';

export type DocumentListener = TimelineListener<Item>;

/** Raises the events that come before a change. A listener that throws vetoes it. */
export function askBeforeChange(
  listeners: Listeners<DocumentListener>,
  changes: readonly ItemChange[],
): void {
  listeners.ask((listener) => listener.beforeTimelineChanged?.());
  if (!listeners.some((listener) => 'beforeEventModified' in listener)) return;
  for (const { before, after } of changes) {
    if (!before || !after || !isModified(before, after)) continue;
    listeners.ask((listener) => listener.beforeEventModified?.(before.time, before));
  }
}

/** Raises the events that follow a change: the items', then the timeline's, `onTimelineChanged` last. */
export function tellAfterChange(
  listeners: Listeners<DocumentListener>,
  changes: readonly ItemChange[],
  announcement: Announcement | undefined,
  durations: readonly (readonly [old: Micros, now: Micros])[],
): void {
  if (listeners.some(hearsOfItems)) {
    for (const change of changes) tellOfItem(listeners, change);
  }
  if (announcement?.type === 'inserted') {
    const { time, interval } = announcement;
    listeners.tell((listener) => listener.onEventInserted?.(time, interval));
  }
  if (announcement?.type === 'cleared')
    listeners.tell((listener) => listener.onTimelineCleared?.());
  for (const [old, now] of durations) {
    if (old !== now) listeners.tell((listener) => listener.onDurationChanged?.(old, now));
  }
  listeners.tell((listener) => listener.onTimelineChanged?.());
}

function tellOfItem(listeners: Listeners<DocumentListener>, { before, after }: ItemChange): void {
  if (before && after) {
    if (before.time !== after.time) {
      listeners.tell((listener) => listener.onEventShifted?.(before.time, after.time, after));
    }
    if (isModified(before, after)) {
      listeners.tell((listener) => listener.onEventModified?.(after.time, after));
    }
  } else if (after) {
    listeners.tell((listener) => listener.onEventAdded?.(after.time, after));
  } else if (before) {
    listeners.tell((listener) => listener.onEventRemoved?.(before.time, before));
  }
}

function hearsOfItems(listener: DocumentListener): boolean {
  const callbacks = ['onEventAdded', 'onEventRemoved', 'onEventShifted', 'onEventModified'];
  return callbacks.some((callback) => callback in listener);
}

/** Whether anything but the time differs. */
function isModified(before: Item, after: Item): boolean {
  return !dequal({ ...before, time: after.time }, after);
}
