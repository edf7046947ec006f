import type { Command } from '../../shared/document/commands';
import type { Track, TrackSettings } from '../../shared/model/track';
import { shared, type Property, type Source } from './Sheet';

const CHANNELS = Array.from({ length: 16 }, (_, place) => String(place + 1));

/** Where the tracks' notes are sent. */
export function noteTrackProperties(
  { index }: Source,
  tracks: readonly Track<'notes'>[],
  change: (changes: Partial<TrackSettings<'notes'>>) => Command,
): Property[] {
  const outputs = index.project.outputs
    .filter(({ protocol }) => protocol === 'midi')
    .map(({ id, name }) => ({ value: id, label: name || id }));
  return [
    {
      control: 'choice',
      label: 'MIDI output',
      value: shared(tracks, ({ output }) => output ?? ''),
      options: [{ value: '', label: 'None' }, ...outputs],
      command: (output) => change({ output: output || undefined }),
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
