import fs from 'node:fs';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonSchemas } from '../../../shared/formats/native/jsonSchemas';
import { writeProject } from '../../../shared/formats/writeProject';
import { writeSequenceJson } from '../../../shared/formats/writeSequenceJson';
import { anyProject, SEEDED, sequenceJson, withCues } from './files';

const published = (name) =>
  fs.readFileSync(new URL(`../../../docs/schema/${name}`, import.meta.url), 'utf8');

function validator(name) {
  const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(published(name)));
  return (text) => validate(JSON.parse(text));
}

const isProject = validator('project.schema.json');
const isSequence = validator('sequence.schema.json');

test.each(Object.entries(jsonSchemas()))('%s is what `npm run schema` writes', (name, text) => {
  expect(published(name)).toBe(text);
});

test('what Cuelane writes is valid by its own schema, and not by the other', () => {
  fc.assert(
    fc.property(anyProject, (index) => {
      const files = [writeProject(index), writeSequenceJson(index, index.project.sequences[0].id)];
      expect(files.map(isProject)).toEqual([true, false]);
      expect(files.map(isSequence)).toEqual([false, true]);
    }),
    SEEDED,
  );
});

test.each([
  ['a negative time', withCues([{ time: -1 }])],
  ['a cue without a time', withCues([{ label: 'x' }])],
  ['an unknown field', withCues([{ time: 0, lable: 'x' }])],
  ['an unknown kind of track', withCues([], { kind: 'lights' })],
  ['a solo track', withCues([], { solo: true })],
  ['a loop range', sequenceJson({ loopRange: { from: 0, to: 1 } })],
  ['no passes', sequenceJson({ loops: 0 })],
  ['another version', sequenceJson({ version: 2 })],
  ['a bad inner sequence', sequenceJson({ sequences: { a: { loops: -2 } } })],
])('a sequence with %s is not valid', (_, text) => {
  expect(isSequence(text)).toBe(false);
});
