// test/version1 holds what the first release writes. Never change a file there: mend the reader.
import fs from 'node:fs';
import Ajv from 'ajv/dist/2020';
import { describe, expect, test } from 'vitest';
import { decodeJournal } from '../../../main/recovery/journalFormat';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { writeProject } from '../../../shared/formats/writeProject';
import { writeSequenceJson } from '../../../shared/formats/writeSequenceJson';
import { fitProgress } from '../../../shared/progress/fitProgress';
import { readProgress } from '../../../shared/progress/progressText';
import { shuffledOrder } from '../../../shared/progress/questions';
import { open, read } from './files';

const frozen = (name) => fs.readFileSync(new URL(`../../version1/${name}`, import.meta.url));
const jsonIn = (name) => JSON.parse(frozen(name).toString());
const published = (name) =>
  JSON.parse(fs.readFileSync(new URL(`../../../docs/schema/${name}`, import.meta.url), 'utf8'));

/** A shape that appears in several places, such as an action's, counts once. */
function nameOfField({ properties }, field) {
  const tags = Object.entries(properties).map(([name, part]) => part.const ?? name);
  return `${field} of {${tags.join()}}`;
}

function fieldsIn(schema) {
  if (typeof schema !== 'object' || schema === null) return [];
  const own = Object.keys(schema.properties ?? {}).map((field) => nameOfField(schema, field));
  return [...own, ...Object.values(schema).flatMap(fieldsIn)];
}

function fieldsUsed(schema, value, ajv) {
  if (typeof value !== 'object' || value === null) return [];
  const option = (schema.oneOf ?? schema.anyOf)?.find((one) => ajv.validate(one, value));
  if (option) return fieldsUsed(option, value, ajv);
  return Object.entries(value).flatMap(([field, inner]) => {
    const named = schema.properties?.[field];
    const part = named ?? schema.items ?? schema.additionalProperties ?? {};
    return [...(named ? [nameOfField(schema, field)] : []), ...fieldsUsed(part, inner, ajv)];
  });
}

describe.each([
  ['project.cuelane', 'project.schema.json', (index) => writeProject(index)],
  ['sequence.json', 'sequence.schema.json', (index) => writeSequenceJson(index, 'show')],
])('version 1’s %s', (name, schemaName, write) => {
  test('opens without a warning, and is written back with nothing lost', () => {
    const { project, warnings } = read(frozen(name));
    const { $schema, ...contents } = jsonIn(name);
    expect(warnings).toEqual([]);
    expect(JSON.parse(write(new ProjectIndex(project)))).toEqual(contents);
  });

  test('is valid by the published schema, and uses every field of it', () => {
    const [schema, file] = [published(schemaName), jsonIn(name)];
    const ajv = new Ajv({ strict: false });
    expect(ajv.validate(schema, file)).toBe(true);
    // An inner sequence has no field that the first has not.
    const { sequences, ...first } = schema.properties;
    const required =
      'tracks' in first ? { properties: { ...schema.properties, sequences: {} } } : schema;
    const used = new Set(fieldsUsed(schema, file, ajv));
    expect(fieldsIn(required).filter((field) => !used.has(field))).toEqual([]);
  });
});

// A journal spells out every default and a project leaves them out, so this pins the defaults too.
test('version 1’s recovery journal restores all of its work', () => {
  const { origin, isDamaged, replay } = decodeJournal(frozen('recovery.journal'));
  expect(isDamaged).toBe(false);
  expect(origin).toMatchObject({ path: '/shows/project.cuelane', format: 'project' });
  expect(JSON.parse(writeProject(new ProjectIndex(replay())))).toEqual(jsonIn('recovered.cuelane'));
});

test('version 1’s progress still fits its project', () => {
  const saved = readProgress(frozen('progress.txt').toString());
  const { state, misfits } = fitProgress(saved, open(frozen('project.cuelane')));
  expect(misfits).toEqual([]);
  expect(state).toMatchObject({ menus: [{ sequence: 'show', cue: 'menu' }], resumesIn: 'show' });
  const show = state.visits.get('show');
  expect(show).toMatchObject({ isFinished: false, furthest: 10e6, position: 9e6 });
  expect([...show.cues].sort()).toEqual(['Q1', 'Q2', 'Q3', 'quiz']);
  expect([...show.customMet]).toEqual(['signed']);
  expect(show.answers.get('quiz')).toMatchObject({ response: 1, isEvaluated: true });
  expect(state.visits.get('plain')).toMatchObject({ isFinished: true, position: undefined });
});

test('version 1’s question has its responses in the same order', () => {
  const [question] = open(frozen('project.cuelane')).cueWithId('show', 'quiz').actions;
  expect(shuffledOrder(question)).toEqual([0, 2, 1]);
});
