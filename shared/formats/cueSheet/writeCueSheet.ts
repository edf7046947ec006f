import type { ProjectIndex } from '../../document/ProjectIndex';
import { countOfItems, type Cue } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import type { Sequence } from '../../model/sequence';
import { toSeconds, type Micros } from '../../timeline/time';
import { counted } from '../../wording/counted';
import { protectedText, spreadsheetCsv } from '../spreadsheetCsv';
import type { Written } from '../Written';
import { EXPORTED_HEADERS } from './headers';

/** One row for each cue, with its data as JSON. */
export function writeCueSheet(index: ProjectIndex, sequence: Sequence, separator: string): Written {
  const { cues, warnings } = cuesOf(index, sequence);
  const printable = (text: string): string => text.replace(/[^\P{Cc}\t\r\n]/gu, ' ');
  const rows = cues.map(({ time, duration, label, track, data }) => [
    toSeconds(time),
    toSeconds(duration),
    printable(label),
    printable(index.track(track)!.name),
    data ?? '',
  ]);
  warnings.push(
    ...noted(
      cues,
      ({ label }) => printable(label) !== label,
      'Control characters become spaces in',
    ),
  );
  return { contents: spreadsheetCsv([EXPORTED_HEADERS, ...rows], separator), warnings };
}

export function writeAudacityLabels(index: ProjectIndex, sequence: Sequence): Written {
  const { cues, warnings } = cuesOf(index, sequence);
  const seconds = (time: Micros): string => toSeconds(time).toFixed(6);
  const oneLine = (label: string): string => label.replace(/\p{Cc}+/gu, ' ');
  const lines = cues.map(
    ({ time, duration, label }) =>
      `${seconds(time)}\t${seconds(time + duration)}\t${protectedText(oneLine(label))}\n`,
  );
  warnings.push(
    ...noted(
      cues,
      ({ label }) => oneLine(label) !== label,
      'Line breaks and tabs become spaces in',
    ),
    ...noted(cues, ({ data }) => data !== undefined, 'The data is left out of'),
  );
  if (new Set(cues.map(({ track }) => track)).size > 1) {
    warnings.push('The cues of all tracks become one list of labels.');
  }
  return { contents: lines.join(''), warnings };
}

/** In order of time, with warnings about all else that the sequence holds. */
function cuesOf(index: ProjectIndex, sequence: Sequence): { cues: Cue[]; warnings: string[] } {
  const items = sequence.tracks.flatMap((track) => index.itemsOn(track).slice());
  const cues = items.filter((item) => item.kind === 'cues').sort((a, b) => a.time - b.time);
  if (cues.length === 0) throw new Refusal('The sequence has no cues to write.');
  const others = items.filter((item) => item.kind !== 'cues');
  const warnings = noted(
    cues,
    ({ actions }) => Boolean(actions?.length),
    'The actions are left out of',
  );
  if (others.length > 0) {
    warnings.push(`Only cues are written, which leaves out the ${countOfItems(others)}.`);
  }
  if (sequence.loops !== 1 || sequence.endEvents.length > 0) {
    warnings.push('Loops and end events are left out.');
  }
  return { cues, warnings };
}

function noted(cues: Cue[], applies: (cue: Cue) => boolean, opening: string): string[] {
  const count = cues.filter(applies).length;
  return count > 0 ? [`${opening} ${counted(count, 'cue')}.`] : [];
}
