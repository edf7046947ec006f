import type { AssetLinks } from '../assets/AssetLinks';
import type { ProjectIndex } from '../document/ProjectIndex';
import type { Sequence } from '../model/sequence';
import { writeAudacityLabels, writeCueSheet } from './cueSheet/writeCueSheet';
import { writeEventList } from './eventList/writeEventList';
import { writeMidi } from './midi/writeMidi';
import { writeStoryboard } from './storyline/writeStoryboard';
import { writeSrt, writeVtt } from './subtitles/writeSubtitles';
import { writeSequenceJson } from './writeSequenceJson';
import type { Written } from './Written';

export interface FileType {
  readonly name: string;
  /** Without the first dot. */
  readonly extension: string;
}

export interface ExportFormat extends FileType {
  /** A line for the menu, on what the format holds. */
  readonly carries: string;
  /** Throws a `Refusal`. */
  write(index: ProjectIndex, sequence: Sequence, links: AssetLinks): Written<string | Uint8Array>;
}

/** What a sequence can be written as. The first is the default. */
export const EXPORT_FORMATS: readonly [ExportFormat, ...ExportFormat[]] = [
  {
    name: 'Sequence JSON',
    extension: 'json',
    carries: 'Everything, for the library and the command line',
    write: (index, { id }, links) => ({
      contents: writeSequenceJson(index, id, links),
      warnings: [],
    }),
  },
  {
    name: 'Storyline storyboard (NAME.storyline.json)',
    extension: 'storyline.json',
    carries: 'Number and angle curves',
    write: writeStoryboard,
  },
  {
    name: 'MIDI file',
    extension: 'mid',
    carries: 'Notes, controller curves and markers',
    write: writeMidi,
  },
  {
    name: 'Event list (NAME.events.json)',
    extension: 'events.json',
    carries: 'Notes and cue points, with delta times',
    write: writeEventList,
  },
  { name: 'SRT subtitles', extension: 'srt', carries: 'Cues as timed text', write: writeSrt },
  {
    name: 'WebVTT subtitles',
    extension: 'vtt',
    carries: 'Cues as timed text, for the web',
    write: writeVtt,
  },
  {
    name: 'Cue sheet (CSV)',
    extension: 'csv',
    carries: 'Cues with their times, tracks and data',
    write: (index, sequence) => writeCueSheet(index, sequence, ','),
  },
  {
    name: 'Cue sheet (TSV)',
    extension: 'tsv',
    carries: 'The same, divided by tabs',
    write: (index, sequence) => writeCueSheet(index, sequence, '\t'),
  },
  {
    name: 'Audacity labels',
    extension: 'txt',
    carries: 'Cues’ times and labels',
    write: writeAudacityLabels,
  },
];

/** `.json, .mid` and the rest, for messages. */
export const EXPORT_ENDINGS = EXPORT_FORMATS.map(({ extension }) => `.${extension}`).join(', ');

/** The type with the longest extension that ends the file's name. */
export function typeOfFile<T extends FileType>(file: string, types: readonly T[]): T | undefined {
  return types
    .filter(({ extension }) => file.toLowerCase().endsWith(`.${extension}`))
    .sort((a, b) => b.extension.length - a.extension.length)[0];
}
