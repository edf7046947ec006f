import { expect, test } from 'vitest';
import { writeSequenceJson } from '../../../shared/formats/writeSequenceJson';
import { cues, curve, indexOf, plays } from '../support/sequenceFiles';
import { read, sequenceJson } from './files';

const playing = (id, name = '') => ({ name, tracks: [cues(plays(id, 0, 1))] });
const following = (sequence) => ({ tracks: [curve('v', [[0, 0, { follow: { sequence } }]])] });
const colour = { type: 'colour' };

function chain(depth) {
  const links = Array.from({ length: depth }, (_, at) => [
    `s${at}`,
    at ? playing(`s${at - 1}`) : {},
  ]);
  return { ...playing(`s${depth - 1}`, 'Top'), sequences: Object.fromEntries(links) };
}

test.each([
  [{ tracks: [curve('v', [[0, 'red']])] }, 'tracks[0].items[0].value must be a number'],
  [{ tracks: [curve('v', [[0, 1]], { parameter: colour })] }, 'items[0].value must be a colour'],
  [{ tracks: [curve('v', [], { parameter: colour, wave: {} })] }, 'tracks[0].wave needs a number'],
  [{ sampleRate: 0 }, 'sampleRate must be at least 1'],
  [following('gone'), 'items[0].follow.sequence is "gone", but no sequence in this file'],
  [{ ...playing('Pulse'), sequences: { p1: { name: 'Pulse' } } }, 'Did you mean "p1"?'],
  [
    { ...playing('a'), sequences: { a: playing('b', 'Verse'), b: following('a') } },
    'sequences.b.tracks[0].items[0].follow.sequence is not allowed. A sequence cannot contain itself: “Verse” → “b” → “Verse”',
  ],
  [chain(9), 'cannot nest more than 8 deep: “Top” → “s8” → '],
])('fault %# is refused with its place', (fields, message) => {
  expect(() => read(sequenceJson(fields))).toThrow(message);
  expect(() => read(sequenceJson(fields))).toThrow(/^show.json:\d+:\d+: /);
});

test('a project is checked as a sequence is', () => {
  const project = {
    format: 'cuelane-project',
    version: 1,
    sequences: [{ id: 'a', ...playing('a') }],
  };
  expect(() => read(JSON.stringify(project))).toThrow(/sequences\[0\].tracks.*contain itself/);
});

test('nesting may go eight deep', () => {
  expect(indexOf(chain(8)).project.sequences).toHaveLength(9);
});

test('play actions on points make one warning', () => {
  const tracks = [cues(plays('a', 0, 0), plays('a', 1, 0))];
  expect(read(sequenceJson({ tracks, sequences: { a: {} } })).warnings).toEqual([
    expect.stringMatching(/items\[0\] .* plays nothing. The same goes for 1 other place/),
  ]);
});

test('an export brings the sequences that it plays or follows at any depth, and no others', () => {
  const index = indexOf({ ...playing('a'), sequences: { spare: {}, a: following('b'), b: {} } });
  expect(Object.keys(JSON.parse(writeSequenceJson(index, 'main')).sequences)).toEqual(['a', 'b']);
});
