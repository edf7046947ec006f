import type { Micros } from '../../timeline/time';
import { META } from './midiCodes';
import type { Texts } from './midiTexts';
import type { TimedTrack } from './midiTiming';
import type { ChannelEvent } from './trackEvents';

/** What one track of a file plays on one channel. */
export interface Part {
  /** No other part has it. */
  readonly name: string;
  /** The id of the output that stands for its MIDI port. */
  readonly output: string;
  readonly channel: number;
  readonly messages: readonly (ChannelEvent & { readonly time: Micros })[];
  readonly end: Micros;
}

export function midiParts(tracks: readonly TimedTrack[], texts: Texts): Part[] {
  const names = new Set<string>();
  const outputs = new Map<number, string>();
  return tracks.flatMap(({ messages, metas, timeOf, lastTick }, place) => {
    if (messages.length === 0) return [];
    const textOf = (meta: number): string | undefined =>
      metas.map((event) => event.meta === meta && texts.get(event)?.trim()).find(Boolean) ||
      undefined;
    const title = textOf(META.trackName) ?? textOf(META.instrumentName) ?? `Track ${place + 1}`;
    const port = metas.find(({ meta }) => meta === META.port)?.data[0] ?? 0;
    const output = outputs.get(port) ?? (outputs.size === 0 ? 'midi' : `midi-${outputs.size + 1}`);
    outputs.set(port, output);

    const channels = [...new Set(messages.map(({ channel }) => channel))].sort((a, b) => a - b);
    return channels.map((channel) => {
      let name = channels.length > 1 ? `${title}, channel ${channel}` : title;
      while (names.has(name)) name += ` (track ${place + 1})`;
      names.add(name);
      const own = messages.filter((message) => message.channel === channel);
      const timed = own.map((message) => ({ ...message, time: timeOf(message.tick) }));
      return { name, output, channel, messages: timed, end: timeOf(lastTick) };
    });
  });
}
