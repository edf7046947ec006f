import type { Item } from '../../shared/model/item';
import type { Output } from '../../shared/model/output';
import type { Track } from '../../shared/model/track';
import { itemSheet } from './itemSheet';
import { outputSheet } from './outputSheet';
import { sequenceSheet } from './sequenceSheet';
import type { Sheet, Source } from './Sheet';
import { trackSheet } from './trackSheet';

interface Selected {
  readonly items: readonly Item[];
  readonly tracks: readonly Track[];
  readonly output?: Output | undefined;
}

/** The sheet for the selected items, tracks or output, or else the sequence. */
export function sheetFor(
  source: Source,
  { items, tracks, output }: Selected,
  showLock: boolean,
  midiPorts?: readonly string[],
): Sheet {
  let sheet: Sheet;
  if (items.length > 0) sheet = itemSheet(source, items, tracks);
  else if (tracks.length > 0) sheet = trackSheet(source, tracks);
  else if (output) sheet = outputSheet(output, midiPorts);
  else sheet = sequenceSheet(source);
  if (!showLock) return sheet;
  return { ...sheet, isReadOnly: true, note: 'Show lock is on. Turn it off to make changes.' };
}
