import { Refusal } from '../model/Refusal';
import type { ProjectIndex } from './ProjectIndex';
import type { ItemWrites } from './writeItems';

/** Refuses writes that take an item to another sequence, where its id may be taken. */
export function checkMoves(before: ProjectIndex, writes: ItemWrites): void {
  for (const item of writes.values()) {
    const old = item && before.item(item.key);
    if (!old || old.track === item.track) continue;
    const destination = before.sequenceOf(item.track);
    if (destination && destination !== before.sequenceOf(old.track)) {
      throw new Refusal('Items cannot be moved to another sequence. Cut and paste them instead.');
    }
  }
}
