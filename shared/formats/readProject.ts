import { BeyondLimit } from '../model/limitChecks';
import type { Project } from '../model/project';
import { Refusal } from '../model/Refusal';
import { assembleProject, type Reading } from './assembleProject';
import { readCueSheet } from './cueSheet/readCueSheet';
import { isCueSheet } from './cueSheet/sheet';
import { isEventList, readEventList } from './eventList/readEventList';
import { isGeoJson, readGeoJson } from './geojson/readGeoJson';
import { isMidi } from './midi/midiChunks';
import { readMidi } from './midi/readMidi';
import { PROJECT_FORMAT, SEQUENCE_FORMAT } from './native/fileShapes';
import type { OnProgress } from './native/itemCounter';
import { readProjectJson, readSequenceJson } from './native/readNativeJson';
import type { Findings, ReadOptions } from './readOptions';
import { sizeProblem } from './sizeProblem';
import { SourceFile } from './SourceFile';
import { isStoryboard, readStoryboard } from './storyline/readStoryboard';
import { isSubtitles, readSubtitles } from './subtitles/readSubtitles';
import { whyUnknown } from './whyUnknown';

export type { OnProgress, ReadOptions };

interface Format {
  readonly name: string;
  recognises(file: SourceFile): boolean;
  read(file: SourceFile, onProgress?: OnProgress): Reading;
}

/** Tried in order. Binary formats must come first: asking a binary file for its text refuses it. */
const FORMATS = [
  { name: 'midi', recognises: (file) => isMidi(file.bytes), read: readMidi },
  {
    name: 'project',
    recognises: (file) => file.json?.root.format === PROJECT_FORMAT,
    read: (file, onProgress) => readProjectJson(file.json!, onProgress),
  },
  {
    name: 'sequence',
    recognises: (file) => file.json?.root.format === SEQUENCE_FORMAT,
    read: (file, onProgress) => readSequenceJson(file.json!, onProgress),
  },
  { name: 'geojson', recognises: isGeoJson, read: readGeoJson },
  {
    name: 'eventList',
    recognises: (file) => file.json !== undefined && isEventList(file.json),
    read: (file) => readEventList(file.json!, file.name),
  },
  {
    name: 'storyboard',
    recognises: (file) => file.json !== undefined && isStoryboard(file.json),
    read: (file) => readStoryboard(file.json!, file.name),
  },
  { name: 'subtitles', recognises: isSubtitles, read: readSubtitles },
  { name: 'cue sheet', recognises: isCueSheet, read: readCueSheet },
] as const satisfies readonly Format[];

export interface ReadResult {
  project: Project;
  format: (typeof FORMATS)[number]['name'];
  /** Whole messages, each naming the file and the place. */
  warnings: string[];
  findings: Findings;
}

/** Reads any format, told by its content; `fileName` is for messages and names. Throws a `Refusal`. */
export function readProject(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
  onProgress?: OnProgress,
): ReadResult {
  const tooLarge = sizeProblem(bytes);
  if (tooLarge) throw new Refusal(`${fileName}: ${tooLarge}.`);
  const file = new SourceFile(bytes, fileName, options);
  const format = FORMATS.find(({ recognises }) => recognises(file));
  if (!format) throw new Refusal(whyUnknown(file));
  const { sequences, resources, warnings, findings = {} } = format.read(file, onProgress);
  return {
    project: namingFile(fileName, () => assembleProject(sequences, resources)),
    format: format.name,
    warnings: [...file.warnings, ...warnings],
    findings: file.withEncoding(findings),
  };
}

function namingFile(name: string, assemble: () => Project): Project {
  try {
    return assemble();
  } catch (error) {
    throw error instanceof BeyondLimit ? new Refusal(`${name}: ${error.message}`) : error;
  }
}
