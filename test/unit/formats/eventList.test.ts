import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { writeEventList } from '../../../shared/formats/eventList/writeEventList';
import { readProject } from '../../../shared/formats/readProject';
import { checkLaw } from '../support/laws';
import { indexOf } from '../support/sequenceFiles';
import { itemsOf, songs } from '../support/songs';

const read = (json) => readProject(Buffer.from(JSON.stringify(json)), 'tune.events.json');
const open = (json) => new ProjectIndex(read(json).project);
const tune = (note, on: unknown = 1, off: unknown = 2) => [
  { deltaTime: 0, event: 3, note: null },
  { deltaTime: 250, event: on, note },
  { deltaTime: 500, event: off, note },
  { deltaTime: 250, event: 4, note: null },
];

test.each([
  [tune('3C#')],
  [tune('c#3', 'noteOn', 'NOTE_OFF')],
  [{ events: tune('Db3') }],
  [{ tune: tune(49) }],
])('each way to write a list gives the same sequence (%#)', (json) => {
  const index = open(json);
  expect(index.project.sequences).toMatchObject([{ name: 'tune', duration: 1e6 }]);
  expect(itemsOf(index, 'notes')).toMatchObject([{ time: 250_000, duration: 500_000, pitch: 49 }]);
  expect(itemsOf(index, 'cues')).toMatchObject([{ time: 0, label: '' }]);
  expect(read(json).warnings).toEqual([]);
});

test.each([
  [tune('H3'), /tune.events.json:1:\d+: \[1\].note must be a note/],
  [tune('3C', 9), /\[1\].event must be 1/],
  [[{ deltaTime: -1, event: 3 }], /\[0\].deltaTime must be a number/],
  [[{ deltaTime: 1e300, event: 3 }], /longer than a sequence/],
])('a bad event is refused with its place and cause (%#)', (json, message) => {
  expect(() => read(json)).toThrow(message);
});

test('a note never ended and events after the end are warned of', () => {
  const [cue, on, , end] = tune('3C');
  expect(read([on, end, cue]).warnings.join()).toMatch(/what follows is left out.*never ended/);
});

test('export then import keeps times, pitches and labels exactly', () => {
  checkLaw(
    fc.property(songs, (tracks) => {
      const index = indexOf({ tracks });
      const again = open(JSON.parse(writeEventList(index, index.project.sequences[0]).contents));
      for (const kind of ['cues', 'notes'])
        expect(itemsOf(again, kind)).toEqual(itemsOf(index, kind));
    }),
  );
});
