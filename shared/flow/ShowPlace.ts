import type { ItemKey } from '../model/item';
import type { Performance } from '../playback/Performance';
import type { MenuPlace } from '../progress/progressState';
import type { TransportState } from '../playback/transportState';
import type { Bookmark } from './Playhead';
import type { Halt } from './Steering';

/** Where a show is, as data from which another conductor can take it over. */
export interface ShowPlace {
  readonly state: TransportState;
  readonly bookmark: Bookmark;
  /** The cues at the playhead have had their turn. */
  readonly hasFired: boolean;
  readonly halt: Halt | undefined;
  readonly menus: readonly MenuPlace[];
  /** The questions that will be asked afresh when a wrong answer's detour returns to them. */
  readonly retries: readonly string[];
  readonly chosenStandby: ItemKey | undefined;
  readonly values: Performance['values'];
}
