import { z } from 'zod';
import type { Resources } from '../../model/resources';
import type { LooseSequence, Reading } from '../assembleProject';
import type { JsonFile } from '../json/JsonFile';
import type { Path } from '../json/locate';
import { checkFileReferences } from './checkFileReferences';
import { checkFileResources } from './checkFileResources';
import { checkFileTargets } from './checkFileTargets';
import { dropEditorState } from './dropEditorState';
import { projectFileShape, sequenceFileShape, sequenceShape, VERSION } from './fileShapes';
import { itemCounter, type OnProgress } from './itemCounter';
import { readTracks } from './readTracks';

const unread = z.unknown();
const projectFile = projectFileShape(unread);
const sequenceFile = sequenceFileShape(unread, unread);
const innerSequence = sequenceShape(unread);

export function readProjectJson(file: JsonFile, onProgress?: OnProgress): Reading {
  checkVersionAndStructure(file);
  const countItem = itemCounter(file.root, onProgress);
  const ids = new Set<string | undefined>();
  const project = file.read(projectFile, file.root, []);
  const sequences = project.sequences.map((value, at) => {
    const sequence = readSequence(file, value, ['sequences', at], countItem);
    if (sequence.id !== undefined && ids.has(sequence.id)) {
      throw file.refusal(['sequences', at, 'id'], takenId(sequence.id));
    }
    ids.add(sequence.id);
    return sequence;
  });
  return checkedReading(file, sequences, project, (at) => ['sequences', at]);
}

export function readSequenceJson(file: JsonFile, onProgress?: OnProgress): Reading {
  checkVersionAndStructure(file);
  const countItem = itemCounter(file.root, onProgress);
  dropEditorState(file, file.root, []);
  const whole = file.read(sequenceFile, file.root, []);
  const { $schema, format, version, sequences, outputs, assetFolder, assets, ...root } = whole;
  const first = { ...root, tracks: readTracks(file, root.tracks, ['tracks'], countItem) };
  // Zod's copy of `sequences` leaves out one whose id is "__proto__".
  const others = Object.entries(file.root.sequences ?? {}).map(([id, value]) => {
    const path = ['sequences', id];
    if (id === root.id) throw file.refusal(path, takenId(id));
    dropEditorState(file, value, path);
    const sequence = readSequence(file, value, path, countItem);
    if ((sequence.id ?? id) !== id) {
      throw file.refusal([...path, 'id'], `must be ${JSON.stringify(id)}, or be left out`);
    }
    return { ...sequence, id };
  });
  const pathOf = (at: number): Path => (at === 0 ? [] : ['sequences', others[at - 1]!.id]);
  return checkedReading(file, [first, ...others], whole, pathOf);
}

function checkedReading(
  file: JsonFile,
  sequences: readonly LooseSequence[],
  { outputs, assetFolder, assets }: Resources,
  pathOf: (place: number) => Path,
): Reading {
  const resources = { outputs, assetFolder, assets };
  checkFileReferences(file, sequences, pathOf);
  checkFileTargets(file, sequences, pathOf);
  checkFileResources(file, resources, sequences, pathOf);
  return { sequences, resources, warnings: file.warnings };
}

/** The version comes first, since a newer file may break any other rule. */
function checkVersionAndStructure(file: JsonFile): void {
  const { version } = file.root;
  if (typeof version === 'number' && version > VERSION) {
    throw file.refusal(
      ['version'],
      `is ${version}: the file is from a newer Cuelane. This one reads version ${VERSION}; update it to open the file.`,
    );
  }
  file.checkStructure();
}

function readSequence(
  file: JsonFile,
  value: unknown,
  path: Path,
  countItem: () => void,
): LooseSequence {
  const sequence = file.read(innerSequence, value, path);
  return { ...sequence, tracks: readTracks(file, sequence.tracks, [...path, 'tracks'], countItem) };
}

function takenId(id: string): string {
  return `repeats ${JSON.stringify(id)}, the id of another sequence`;
}
