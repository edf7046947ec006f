import { expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../../shared/formats/exportFormats';
import { writeProject } from '../../../shared/formats/writeProject';
import { afterCommand, open, sequenceJson } from './files';

const track = (name) => ({ name, kind: 'cues', items: [{ time: 1, duration: 1, label: name }] });
const notes = (name, pitch) => ({
  name,
  kind: 'notes',
  items: [{ time: 1, duration: 1, pitch, velocity: 90 }],
});
const curve = (name) => ({ name, kind: 'curve', items: [{ time: 1, value: 1 }] });

/** Every track has an item at one time, and the tracks stand in the reverse of the order made. */
function reordered() {
  const tracks = [track('lower'), track('upper'), notes('a', 60), notes('b', 64)];
  const index = open(sequenceJson({ name: 'Show', tracks: [...tracks, curve('c'), curve('d')] }));
  return index.project.sequences[0].tracks.reduce(
    (moved, { key }) => afterCommand(moved, { type: 'moveTrack', track: key, position: 0 }),
    index,
  );
}

const exported = ({ write }, index) => write(index, index.project.sequences[0], index.project);

test.each(EXPORT_FORMATS)('$name is the same after saving and reopening', (format) => {
  const index = reordered();
  const reopened = open(writeProject(index, index.project));
  expect(exported(format, reopened)).toEqual(exported(format, index));
});

test.each(['srt', 'vtt', 'csv', 'txt'])('.%s has cues of one time in track order', (ending) => {
  const format = EXPORT_FORMATS.find(({ extension }) => extension === ending);
  expect(exported(format, reordered()).contents).toMatch(/upper[^]*lower/);
});
