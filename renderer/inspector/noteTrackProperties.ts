import type { Command } from '../../shared/document/commands';
import type { Track, TrackSettings } from '../../shared/model/track';
import { outputProperty } from './outputProperties';
import { shared, type Property, type Source } from './Sheet';

const CHANNELS = Array.from({ length: 16 }, (_, place) => String(place + 1));

/** Where the tracks' notes are sent. */
export function noteTrackProperties(
  { index }: Source,
  tracks: readonly Track<'notes'>[],
  change: (changes: Partial<TrackSettings<'notes'>>) => Command,
): Property[] {
  const output = shared(tracks, (track) => track.output ?? '');
  const set = (chosen: string): Command => change({ output: chosen || undefined });
  return [
    {
      ...outputProperty(index, 'midi', output, set, [{ value: '', label: 'None' }]),
      label: 'MIDI output',
    },
    {
      control: 'choice',
      label: 'Channel',
      value: shared(tracks, ({ channel }) => String(channel)),
      options: CHANNELS.map((channel) => ({ value: channel, label: channel })),
      command: (channel) => change({ channel: Number(channel) }),
    },
  ];
}
