import { Refusal } from '../../model/Refusal';
import type { SequenceSettings } from '../../model/sequence';
import { firstWhere } from '../../timeline/firstWhere';
import { clamp, LATEST_TIME, MINUTE, SECOND, type Micros } from '../../timeline/time';
import { bigEndian, type Division, type MidiFile } from './midiChunks';
import { META } from './midiCodes';
import type { MidiWarnings } from './MidiWarnings';
import type { MetaEvent, MidiTrack } from './trackEvents';

export interface TimedTrack extends MidiTrack {
  readonly timeOf: (tick: number) => Micros;
}

/** A beat's length until a file gives one. */
const DEFAULT_BEAT: Micros = 500_000;
/** How a division says 29.97 frames a second. */
const DROP_FRAME = 29;

export function timedTracks(file: MidiFile, warnings: MidiWarnings): TimedTrack[] {
  const shared = file.isSerial ? undefined : tempoMap(file.division, file.tracks);
  let nextStart = 0;
  return file.tracks.map((track) => {
    const map = shared ?? tempoMap(file.division, [track]);
    const start = nextStart;
    const end = start + map(track.lastTick);
    if (end > LATEST_TIME) {
      const cause = 'a track lasts longer than a sequence can';
      throw new Refusal(`${warnings.fileName}: byte ${track.end}: ${cause}.`);
    }
    if (file.isSerial) nextStart = end;
    return { ...track, timeOf: (tick) => Math.round(start + map(tick)) };
  });
}

/** The grid, from the first tempo and time signature. */
export function timeBaseOf(
  { division, tracks, isSerial }: MidiFile,
  warnings: MidiWarnings,
): Partial<SequenceSettings['timeBase']> {
  const opening = (meta: number, noun: string): Uint8Array | undefined => {
    const all = isSerial
      ? tracks.flatMap((track) => metasOf([track], meta))
      : metasOf(tracks, meta);
    // Of several at one tick, the last is the one that is heard.
    const overruled = all.findIndex((event, at) => all[at + 1]?.tick !== event.tick);
    const first = all[isSerial ? 0 : overruled];
    const differs = ({ data }: MetaEvent): boolean => String(data) !== String(first?.data);
    const change = all.slice(overruled + 1).find(differs);
    if (change) {
      warnings.add(
        change.byte,
        `the ${noun} changes: all times are kept, but the grid has the first`,
      );
    }
    return first?.data;
  };
  const tempo = opening(META.tempo, 'tempo');
  const quartersAMinute = MINUTE / (tempo ? bigEndian(tempo, 0, 3) : DEFAULT_BEAT);
  const [count = 4, power = 2] = opening(META.timeSignature, 'time signature') ?? [];
  const quarter = 2 ** power / 4;
  // The grid counts quarter notes unless they do not fill the bar, as in 7/8.
  const [beats, beatsAQuarter] = count % quarter === 0 ? [count / quarter, 1] : [count, quarter];
  return {
    tempo: clamp(Number((quartersAMinute * beatsAQuarter).toFixed(3)), 1, 1000),
    beatsPerBar: clamp(beats, 1, 64),
    ...('framesPerSecond' in division && {
      frameRate: division.framesPerSecond === DROP_FRAME ? '29.97df' : division.framesPerSecond,
    }),
  };
}

/** Whether a tempo or a time signature says something that can be used. */
export function isUsable({ meta, data }: MetaEvent): boolean {
  if (meta === META.tempo) return data.length >= 3 && bigEndian(data, 0, 3) > 0;
  return data.length >= 2 && data[0]! > 0;
}

/** From ticks to microseconds, unrounded. Only whole numbers are summed, so no error builds up. */
function tempoMap(division: Division, tracks: readonly MidiTrack[]): (tick: number) => number {
  if ('framesPerSecond' in division) {
    const { framesPerSecond, ticksPerFrame } = division;
    const rate = framesPerSecond === DROP_FRAME ? 30_000 / 1001 : framesPerSecond;
    return (tick) => (tick * SECOND) / (rate * ticksPerFrame);
  }
  const stretches = [{ tick: 0, beat: DEFAULT_BEAT, sum: 0 }];
  const sumAt = (tick: number): number => {
    const from = stretches[firstWhere(stretches.length, (at) => stretches[at]!.tick > tick) - 1]!;
    return from.sum + (tick - from.tick) * from.beat;
  };
  for (const { tick, data } of metasOf(tracks, META.tempo)) {
    stretches.push({ tick, beat: bigEndian(data, 0, 3), sum: sumAt(tick) });
  }
  return (tick) => sumAt(tick) / division.ticksPerBeat;
}

function metasOf(tracks: readonly MidiTrack[], meta: number): MetaEvent[] {
  return tracks
    .flatMap(({ metas }) => metas.filter((event) => event.meta === meta && isUsable(event)))
    .sort((a, b) => a.tick - b.tick);
}
