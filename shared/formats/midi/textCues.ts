import type { ItemFields } from '../../model/item';
import { trackKinds } from '../../model/track';
import type { LooseTrack } from '../assembleProject';
import { CUE_TRACKS, META } from './midiCodes';
import type { Texts } from './midiTexts';
import { isUsable, type TimedTrack } from './midiTiming';
import type { MidiWarnings } from './MidiWarnings';
import type { MetaEvent } from './trackEvents';

/** As in `@KMIDI KARAOKE FILE` and `@TTitle`. */
const KARAOKE_HEADER = /^@[KLTIVW]/;
/** Karaoke starts a line with `/` and a verse with `\`. Lyric events use line ends. */
const LINE_MARKS = /^[/\\]|[\r\n]/g;

/** Tracks of markers, cue points and lyrics, and a warning for each meta event that is lost. */
export function textCues(
  tracks: readonly TimedTrack[],
  texts: Texts,
  warnings: MidiWarnings,
): LooseTrack[] {
  const cues = new Map([...CUE_TRACKS.keys()].map((meta) => [meta, [] as ItemFields<'cues'>[]]));
  const sung = karaokeWords(tracks, texts);
  for (const { metas, timeOf } of tracks) {
    for (const event of metas) {
      const meta = sung.has(event) ? META.lyric : event.meta;
      const text = texts.get(event) ?? '';
      const label = meta === META.lyric ? text.replace(LINE_MARKS, '') : text;
      if (meta === META.lyric && label.trim() === '') continue;
      const list = cues.get(meta);
      list?.push({ time: timeOf(event.tick), duration: 0, label });
      const loss = list ? undefined : lossOf(event, texts.get(event));
      if (loss) warnings.add(event.byte, `${loss} is left out`);
    }
  }
  return [...cues]
    .filter(([, items]) => items.length > 0)
    .map(([meta, items]) => ({
      ...trackKinds.cues.settings.parse({ kind: 'cues', name: CUE_TRACKS.get(meta) }),
      items: items.sort((a, b) => a.time - b.time),
    }));
}

/** A karaoke file sings the plain text of one track, unless it has the words as lyrics too. */
function karaokeWords(tracks: readonly TimedTrack[], texts: Texts): Set<MetaEvent> {
  const isHeader = (event: MetaEvent): boolean => KARAOKE_HEADER.test(texts.get(event) ?? '');
  const all = [...texts.keys()];
  if (!all.some((event) => event.meta === META.text && isHeader(event))) return new Set();
  const words = tracks
    .map(({ metas }) => metas.filter((event) => event.meta === META.text && !isHeader(event)))
    .reduce((most, other) => (other.length > most.length ? other : most));
  const lyrics = all.filter(({ meta }) => meta === META.lyric);
  return new Set(lyrics.length > words.length / 2 ? [] : words);
}

function lossOf(event: MetaEvent, text: string | undefined): string | undefined {
  switch (event.meta) {
    case META.sequenceNumber:
    case META.trackName:
    case META.instrumentName:
    case META.channelPrefix:
    case META.port:
      return undefined;
    case META.tempo:
    case META.timeSignature:
      return isUsable(event) ? undefined : 'an impossible tempo or time signature';
    case META.keySignature:
      return 'a key signature';
    case META.smpteOffset:
      return 'an SMPTE offset';
    default:
      if (text === undefined) return 'data meant for another program';
      return text.trim() ? 'text that is not a marker, a cue point or a lyric' : undefined;
  }
}
