// What people and programs call the columns of a cue sheet.

export type Unit = 'seconds' | 'milliseconds' | 'minutes' | 'frames' | 'samples' | 'bars' | 'beats';

const words = (list: string): string[] => list.split(/,\s*/);

/** Within each list, an earlier name wins. */
const NAMES = {
  time: words(`record in, rec in, timeline in, start, start time, starttime, start tc, start timecode,
    in, in point, in time, time in, tc in, timecode in, begin, begin time, onset, timecode, time code,
    tc, smpte, ltc, cue time, time, timestamp, time stamp, position, pos, at, from, offset, when, t,
    startzeit, anfang, beginn, zeit, début, temps, inicio, tiempo`),
  end: words(`record out, rec out, timeline out, end, end time, endtime, end tc, end timecode, out,
    out point, out time, time out, tc out, timecode out, stop, stop time, finish, until, to,
    endzeit, ende, fin`),
  duration: words(
    'record duration, duration, length, dur, len, dauer, länge, durée, longueur, duración',
  ),
  label: words(`label, cue label, marker name, cue name, q name, name, title, marker, chapter, text,
    caption, event, bezeichnung, titel, nom, titre, nombre, título`),
  /** The label, where there is no better. */
  remark: words(`description, desc, notes, note, comment, comments, action, annotation,
    beschreibung, kommentar, commentaire, descripción`),
  number: words(`cue number, cue no, cue #, q number, q #, number, #, no, num, nr, nummer, numéro,
    número, numero, cue id, id, index, cue, q`),
  track: words('track, track name, lane, layer, department, dept'),
  frameRate: words('frame rate, framerate, fps, time format'),
  tempo: words('tempo, bpm'),
  /** Never the time or the label, whatever they hold. */
  other: words(`type, marker type, color, colour, asset name, source in, source out, source start,
    source end, source duration, source fps, page, fade, fade time, up, down, delay, follow, pre wait,
    post wait, level, channel, data`),
};

export type Meaning = keyof typeof NAMES;

const UNITS: readonly (readonly [Unit, string[]])[] = [
  ['milliseconds', words('ms, msec, msecs, millis, millisecond, milliseconds')],
  ['seconds', words('s, sec, secs, second, seconds')],
  ['minutes', words('min, mins, minute, minutes')],
  ['frames', words('frame, frames')],
  ['samples', words('sample, samples')],
  ['bars', words('bar, bars, measure, measures')],
  ['beats', words('beat, beats')],
];

export const EXPORTED_HEADERS = ['Time (s)', 'Duration (s)', 'Label', 'Track', 'Data'];

const LONGEST_HEADER = 60;
const RANKS = new Map(
  Object.entries(NAMES).flatMap(([meaning, names]) =>
    names.map((name, rank) => [name, { meaning: meaning as Meaning, rank }] as const),
  ),
);
/** A header that is only a unit is the time, if nothing else is. */
const BARE_UNIT = { meaning: 'time', rank: NAMES.time.length } as const;

/** `Start_Time (ms)` means the time. A lower rank is a surer name. */
export function meaningOf(header: string): { meaning: Meaning; rank: number } | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const all = wordsIn(header.replace(/[([].*/, ''));
  const name = all.filter((word) => !unitNamed(word)).join(' ');
  if (name === '') return all.length > 0 ? BARE_UNIT : undefined;
  const shortened = name.replace(/^# (?=.)/, '').replace(all.length > 2 ? / in$/ : /$/, '');
  return RANKS.get(all.join(' ')) ?? RANKS.get(name) ?? RANKS.get(shortened);
}

export function isKnownHeader(header: string): boolean {
  return meaningOf(header) !== undefined;
}

/** Whether the sheet is one that Cuelane wrote. */
export function areExportedHeaders(headers: readonly string[]): boolean {
  return headers.join().toLowerCase() === EXPORTED_HEADERS.join().toLowerCase();
}

export function unitOfHeader(header: string): Unit | undefined {
  return wordsIn(header).map(unitNamed).find(Boolean);
}

export function unitNamed(word: string): Unit | undefined {
  return UNITS.find(([, names]) => names.includes(word))?.[0];
}

/** The columns whose headers have this meaning, the surest first. */
export function columnsMeaning(headers: readonly string[], wanted: Meaning): number[] {
  return headers
    .map((header, column) => ({ column, known: meaningOf(header) }))
    .filter(({ known }) => known?.meaning === wanted)
    .sort((a, b) => a.known!.rank - b.known!.rank)
    .map(({ column }) => column);
}

function wordsIn(header: string): string[] {
  const spaced = header.replace(/([a-z]{2})([A-Z])/g, '$1 $2').toLowerCase();
  return spaced.match(/[\p{L}\d]+|#/gu) ?? [];
}
