import type { Draft } from 'immer';
import { misfit, placeItem, type Item, type ItemFields, type ItemKey } from '../model/item';
import type { Project } from '../model/project';
import { Refusal } from '../model/Refusal';
import type { Sequence, SequenceId } from '../model/sequence';
import { trackKinds, type Track, type TrackKey } from '../model/track';
import { endOf, extentOf } from '../timeline/span';
import { LATEST_TIME, type Micros } from '../timeline/time';
import { checkAssets } from './checkAssets';
import { checkMoves } from './checkMoves';
import { checkReferences } from './checkReferences';
import { displaceKeys } from './displaceKeys';
import { checkExclusiveTracks } from './exclusiveTracks';
import type { ProjectIndex } from './ProjectIndex';
import type { Selection } from './selection';
import { takeShifts, type Shift } from './shifts';
import { writeItems, type ItemWrites } from './writeItems';

/** What an edit meant, where listeners cannot tell that from the items that changed. */
export type Announcement =
  | { readonly type: 'inserted'; readonly time: Micros; readonly interval: Micros }
  | { readonly type: 'cleared' };

/**
 * What a command works through. Reads see the project as it was before the command. Item writes
 * are gathered and checked, then go into the draft together.
 */
export class Edit {
  readonly before: ProjectIndex;
  readonly draft: Draft<Project>;
  /** What to select afterwards; the rest of the selection stays. */
  selection: Partial<Selection> = {};
  announcement: Announcement | undefined;
  readonly #writes: ItemWrites = new Map();
  readonly #shifts: Shift[] = [];
  #nextKey: number;

  constructor(before: ProjectIndex, draft: Draft<Project>) {
    this.before = before;
    this.draft = draft;
    this.#nextKey = before.project.nextKey;
  }

  sequence(id: SequenceId): Sequence {
    return found(this.before.sequence(id), 'sequence');
  }

  track(key: TrackKey): Track {
    return found(this.before.track(key), 'track');
  }

  sequenceOf(track: TrackKey): Sequence {
    return found(this.before.sequenceOf(track), 'track');
  }

  /** Each item once, in order of insertion. */
  items(keys: readonly ItemKey[]): Item[] {
    const ordered = [...new Set(keys)].sort((a, b) => a - b);
    return ordered.map((key) => found(this.before.item(key), 'item'));
  }

  /** The sequence in the draft, to be changed in place. */
  draftOf(sequence: Sequence): Draft<Sequence> {
    return this.draft.sequences[this.before.project.sequences.indexOf(sequence)]!;
  }

  takeKey(): number {
    return this.#nextKey++;
  }

  /** Keeps new items, which are named after their keys, from taking the ids below this. */
  skipKeysBelow(key: number): void {
    this.#nextKey = Math.max(this.#nextKey, key);
  }

  add(fields: ItemFields, track: Track): Item {
    const item = placeItem(fields, this.takeKey(), track);
    this.#write(item, track);
    return item;
  }

  /** Replaces `item` with `changed`, which has the same key. Pass `track` if this edit changes it. */
  replace(item: Item, changed: Item, track = this.track(changed.track)): void {
    if (changed.track !== item.track) refuseIfLocked(this.track(item.track));
    this.#write(changed, track);
  }

  /**
   * Moves all that starts at or after `from` later, without the cost of checking each item. The
   * edit must not write those items too, nor put others among them where two cannot share a time.
   */
  pushLater(track: Track, from: Micros, by: Micros): void {
    const items = this.before.itemsOn(track).startingIn(from);
    if (items.length === 0 || by === 0) return;
    refuseIfLocked(track);
    refuseIfTooLate(trackKinds[track.kind].noun, extentOf(items).to + by);
    this.#shifts.push({ op: 'shift', keys: items.map(({ key }) => key), by });
  }

  remove(item: Item): void {
    refuseIfLocked(this.track(item.track));
    this.#writes.set(item.key, undefined);
  }

  /** Called by the document once the command has run. Returns what is left out of the draft. */
  finish(): Shift[] {
    displaceKeys(this.before, this.#writes);
    checkExclusiveTracks(this.before, this.#writes);
    checkReferences(this.before, this.draft, this.#writes);
    checkMoves(this.before, this.#writes);
    checkAssets(this.draft, this.#writes.values());
    const shifts = takeShifts(this.before, this.#writes);
    writeItems(this.draft.items, this.before.project.items, this.#writes);
    this.draft.nextKey = this.#nextKey;
    return [...this.#shifts, ...shifts];
  }

  #write(item: Item, track: Track): void {
    // A track made by this very edit may be born locked, with its items.
    if (track.locked && this.before.track(track.key)) refuseIfLocked(track);
    const { noun } = trackKinds[item.kind];
    if (item.kind !== track.kind) throw new Refusal(`A ${noun} cannot go on “${track.name}”.`);
    const unsuited = misfit(item, track);
    if (unsuited) throw new Refusal(`The ${noun}’s ${unsuited.field} ${unsuited.cause}.`);
    if (item.time < 0) throw new Refusal(`A ${noun} cannot start before 0.`);
    refuseIfTooLate(noun, endOf(item));
    this.#writes.set(item.key, item);
  }
}

export function refuseIfLocked(track: Track): void {
  if (track.locked) throw new Refusal(`The track “${track.name}” is locked.`);
}

function refuseIfTooLate(noun: string, end: Micros): void {
  if (end <= LATEST_TIME) return;
  throw new Refusal(`A ${noun} cannot end after the latest time that a sequence can hold.`);
}

function found<T>(value: T | undefined, noun: string): T {
  if (value === undefined) throw new Refusal(`That ${noun} is no longer in the project.`);
  return value;
}
