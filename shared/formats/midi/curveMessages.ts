import { placeIn } from '../../curves/place';
import { Sampler } from '../../curves/Sampler';
import type { ProjectIndex } from '../../document/ProjectIndex';
import { valueProblem } from '../../model/curve';
import { ENDLESS, type Sequence } from '../../model/sequence';
import type { Track } from '../../model/track';
import { sharesOf } from '../../outputs/levels';
import { SECOND, type Micros } from '../../timeline/time';
import { MOST_STEPS, tooLong, type PlayThrough } from '../noteStreams/playThrough';
import { bendChannel } from './controllers';
import { channelMessage } from './midiBytes';
import { BEND_CENTRE, STATUS } from './midiCodes';

export interface TimedMessage {
  readonly time: Micros;
  readonly bytes: readonly number[];
}

interface Sender {
  readonly track: Track<'curve'>;
  readonly channel: number;
  /** Without one, it is pitch bend. */
  readonly controller?: number;
}

/** The changes of the curves' controllers, by channel. Of two curves on one, the later wins. */
export function curveMessages(
  index: ProjectIndex,
  sequence: Sequence,
  played: PlayThrough,
): (TimedMessage & { channel: number })[] {
  const senders = played.tracks.flatMap((track) => {
    if (track.kind !== 'curve') return [];
    const own = sendersOf(track);
    if (own.length === 0)
      played.warnings.add(`“${track.name}” is left out: it has no MIDI target.`);
    return own;
  });
  if (senders.length === 0) return [];

  const once = sequence.loops === ENDLESS ? { ...sequence, loops: 1 } : sequence;
  const glides = senders.some(({ track }) => movesBetweenKeys(index, track));
  const sampler = new Sampler();
  const sent = new Map<string, string>();
  return sampleTimes(played, glides ? sequence.sampleRate : 0).flatMap((time) => {
    const values = sampler.sample(index, once, placeIn(index, once, time));
    const due = new Map<string, { channel: number; bytes: number[] }>();
    for (const sender of senders) {
      const { track, channel, controller } = sender;
      const value = values.get(track.name);
      if (value === undefined || valueProblem(value, track.parameter)) continue;
      const share = Math.max(...sharesOf({ parameter: track.parameter, value }));
      due.set(`${channel}/${controller}`, { channel, bytes: messageOf(sender, share) });
    }
    return [...due].flatMap(([address, message]) => {
      if (sent.get(address) === String(message.bytes)) return [];
      sent.set(address, String(message.bytes));
      return { time, ...message };
    });
  });
}

function sendersOf(track: Track<'curve'>): Sender[] {
  const targets = (track.targets ?? []).filter((target) => target.type === 'midi');
  const channel = targets.length === 0 ? bendChannel(track.name) : undefined;
  return channel ? [{ track, channel }] : targets.map((target) => ({ ...target, track }));
}

function messageOf({ channel, controller }: Sender, share: number): number[] {
  if (controller !== undefined) {
    return channelMessage(STATUS.control, channel, controller, Math.round(share * 127));
  }
  const bend = Math.round(share * (2 * BEND_CENTRE - 1));
  return channelMessage(STATUS.pitchBend, channel, bend & 0x7f, bend >> 7);
}

function movesBetweenKeys(index: ProjectIndex, track: Track<'curve'>): boolean {
  const keys = index.itemsOn(track).slice();
  return !!track.wave || keys.some((key) => key.ease !== 'cut' || key.follow);
}

function sampleTimes({ instants, end }: PlayThrough, rate: number): Micros[] {
  const length = Math.ceil((end / SECOND) * rate);
  if (length > MOST_STEPS) throw tooLong();
  const regular = Array.from({ length }, (_, at) => Math.round((at * SECOND) / rate));
  return [...new Set([...instants, ...regular])].sort((a, b) => a - b);
}
