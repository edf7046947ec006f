import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeIn } from '../../../shared/curves/place';
import { Sampler } from '../../../shared/curves/Sampler';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { writeProject } from '../../../shared/formats/writeProject';
import { writeSequenceJson } from '../../../shared/formats/writeSequenceJson';
import { Performance } from '../../../shared/playback/Performance';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { dispatchLine } from '../../../main/cli/dispatchLine';
import {
  afterCommand,
  anyInteractiveProject,
  anyProject,
  cuesOf,
  open,
  projectJson,
  read,
  SEEDED,
  withCues,
} from './files';

const withoutKeys = (index) =>
  index.project.sequences.map((sequence) => ({
    ...sequence,
    tracks: sequence.tracks.map(({ key, ...track }) => ({
      ...track,
      items: [...index.itemsOn(key)].map(({ key, track, ...item }) => item),
    })),
  }));

/** Without solo, which is the editor's state; one pass if it is endless. */
function played({ project }) {
  const sequences = project.sequences.map((one) => ({
    ...one,
    tracks: one.tracks.map((track) => ({ ...track, solo: false })),
  }));
  const index = new ProjectIndex({ ...project, sequences });
  const sequence = { ...sequences[0], loops: Math.abs(sequences[0].loops) };
  const clock = new VirtualClock();
  const lines = [];
  new Performance({ index, sequence }, clock, {
    onDispatch: (one) => lines.push(dispatchLine(one, { began: 0, nested: one.sequence })),
    onError: (error) => lines.push(error),
  }).transport.play();
  while (clock.ringNext());
  return {
    values: [0, 0.3e6, 1e6, 2.2e6, 1e12].map((time) =>
      new Sampler().sample(index, sequence, placeIn(index, sequence, time)),
    ),
    lines,
  };
}

test('saving then opening gives the same project, and saving again the same bytes', () => {
  fc.assert(
    fc.property(fc.oneof(anyProject, anyInteractiveProject), (index) => {
      const text = writeProject(index);
      expect(read(text)).toMatchObject({ format: 'project', warnings: [] });
      expect(withoutKeys(open(text))).toStrictEqual(withoutKeys(index));
      expect(writeProject(open(text))).toBe(text);
    }),
    SEEDED,
  );
});

test('an exported sequence plays as the original does', () => {
  fc.assert(
    fc.property(anyProject, (index) => {
      const [{ id, duration, loops }] = index.project.sequences;
      const copy = open(writeSequenceJson(index, id));
      expect(played(copy)).toEqual(played(index));
      expect(copy.project.sequences[0].duration).toBe(duration);
      expect(copy.project.sequences[0].loops).toBe(loops);
    }),
    SEEDED,
  );
});

test('an export holds every sequence, cue and image that it names', () => {
  fc.assert(
    fc.property(anyInteractiveProject, (index) => {
      expect(read(writeSequenceJson(index, index.project.sequences[0].id)).warnings).toEqual([]);
    }),
    SEEDED,
  );
});

test('an export has one item a line, no defaults and no editor state', () => {
  const editing = { solo: true, locked: true, height: 80, colour: '#123456', muted: true };
  const items = [{ time: 2, label: 'b', duration: 0.5, data: { n: 1 } }, { time: 1 }];
  const tracks = [{ name: 'A', kind: 'cues', ...editing, items }];
  const index = open(projectJson([{ tracks, loopRange: { from: 0, to: 1 } }]));
  expect(writeSequenceJson(index, 'main')).toBe(`{
  "format": "cuelane-sequence",
  "version": 1,
  "id": "main",
  "name": "",
  "loops": 1,
  "tracks": [
    {
      "kind": "cues",
      "name": "A",
      "muted": true,
      "items": [
        {"id": "2", "time": 1},
        {"id": "1", "time": 2, "duration": 0.5, "label": "b", "data": {"n":1}}
      ]
    }
  ]
}
`);
});

test('moving one cue changes only its line', () => {
  const index = open(withCues(Array.from({ length: 100 }, (_, time) => ({ time }))));
  const before = writeProject(index).split('\n');
  const command = {
    type: 'changeItems',
    items: [cuesOf(index)[10].key],
    changes: { time: 70.5e6 },
  };
  const after = writeProject(afterCommand(index, command)).split('\n');
  const only = (lines, others) =>
    lines
      .filter((line) => !others.includes(line))
      .join()
      .trim();
  expect(only(before, after)).toBe('{"id": "11", "time": 10},');
  expect(only(after, before)).toBe('{"id": "11", "time": 70.5},');
});

test('data keeps keys that mean something to JavaScript', () => {
  const data = '{"__proto__":{"polluted":true},"constructor":null,"":[],"toJSON":1}';
  const index = open(withCues([{ time: 0, data: JSON.parse(data) }]));
  expect(cuesOf(open(writeProject(index)))[0].data).toBe(data);
  expect({}).not.toHaveProperty('polluted');
});
