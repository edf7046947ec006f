import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { outputUses } from '../../shared/formats/native/outputUses';
import type { Item } from '../../shared/model/item';
import type { OutputId } from '../../shared/model/output';
import { titleOf } from '../../shared/model/sequence';

/** For each output that is named anywhere, present or not, the places that send to it. */
export function sendersByOutput(index: ProjectIndex): Map<OutputId, string[]> {
  const senders = new Map<OutputId, string[]>();
  const note = (part: Parameters<typeof outputUses>[0], place: string): void => {
    const ids = new Set(Array.from(outputUses(part), ({ output }) => output));
    for (const id of ids) senders.set(id, [...(senders.get(id) ?? []), place]);
  };
  for (const sequence of index.project.sequences) {
    const title = titleOf(sequence);
    for (const track of sequence.tracks) {
      const items = track.kind === 'cues' ? index.itemsOn(track).where(sends).slice() : [];
      note({ tracks: [{ ...track, items }], endEvents: [] }, `${title} › ${track.name}`);
    }
    note({ tracks: [], endEvents: sequence.endEvents }, `${title} › End events`);
  }
  return senders;
}

function sends({ actions }: Item<'cues'>): boolean {
  return actions?.some((action) => 'output' in action) ?? false;
}
