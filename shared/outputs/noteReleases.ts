import type { Action } from '../model/actions';
import { allItems } from '../model/itemPages';
import type { Project } from '../model/project';

/** The sustain pedal, and All Notes Off. */
const CONTROLLERS = [64, 123];

/** What ends every note on the MIDI channels that a project plays notes on, and on no others. */
export function noteReleases({ outputs, sequences, items }: Project): Action<'midi'>[] {
  const channels = new Map<string, Set<number>>();
  for (const { id, protocol } of outputs) if (protocol === 'midi') channels.set(id, new Set());
  if (channels.size === 0) return [];

  for (const track of sequences.flatMap(({ tracks }) => tracks)) {
    if (track.kind === 'notes' && track.output) channels.get(track.output)?.add(track.channel);
  }
  for (const cue of [...allItems(items), ...sequences.flatMap(({ endEvents }) => endEvents)]) {
    for (const action of ('actions' in cue && cue.actions) || []) {
      const isNote = action.type === 'midi' && action.message === 'note';
      if (isNote) channels.get(action.output)?.add(action.channel);
    }
  }
  const off = { type: 'midi', message: 'control', value: 0, when: 'begin' } as const;
  return [...channels].flatMap(([output, used]) =>
    [...used].flatMap((channel) =>
      CONTROLLERS.map((number) => ({ ...off, output, channel, number })),
    ),
  );
}
