import { expect, test } from 'vitest';
import { usersOfAsset } from '../../../shared/assets/usage';
import { leadsTo } from '../../../shared/document/leads';
import { writeProject } from '../../../shared/formats/writeProject';
import { writeSequenceJson } from '../../../shared/formats/writeSequenceJson';
import { afterCommand, cuesOf, open, read, sequenceJson, withCues } from '../formats/files';

const doing = (...actions) => [{ kind: 'cues', items: [{ id: 'q', time: 0, actions }] }];
const jump = (sequence?, cue?) => ({ type: 'jump', sequence, cue });
const question = { type: 'question', answer: { text: 'Yes', image: 'map' } };
const lesson = () =>
  open(
    sequenceJson({
      assets: ['map', 'spare'].map((id) => ({ id, path: `${id}.png` })),
      tracks: doing({ type: 'menu', destinations: [{ sequence: 'sequence-4' }] }),
      sequences: {
        'sequence-4': { endEvents: [{ actions: [jump('quiz')] }] },
        quiz: {
          tracks: doing({
            ...question,
            ifRight: { sequence: 'main' },
            ifWrong: { sequence: 'quiz', cue: 'q' },
          }),
        },
        spare: { tracks: doing({ type: 'show', image: 'spare' }) },
      },
    }),
  );
const ids = (list) => list.map(({ id }) => id);

test('an export follows menus, end events and questions round a circle, with their images', () => {
  const { project } = open(writeSequenceJson(lesson(), 'quiz'));
  expect(ids(project.sequences)).toEqual(['quiz', 'main', 'sequence-4']);
  expect(ids(project.assets)).toEqual(['map']);
});

test('a target that does not exist is a warning with its place', () => {
  const { warnings } = read(sequenceJson({ tracks: doing(jump('mian'), jump(undefined, 'x')) }));
  expect(warnings).toEqual([
    expect.stringMatching(/^show.json:\d+:\d+: .*actions\[0\].sequence is "mian", but no sequence/),
    expect.stringMatching(/actions\[1\].cue is "x", but no cue in the sequence "main"/),
  ]);
});

test('an image that is not listed, and an end event that shows, are refused with their place', () => {
  expect(() => read(sequenceJson({ tracks: doing(question) }))).toThrow(
    'items[0].actions[0].answer.image is "map", but no asset',
  );
  expect(() => read(sequenceJson({ endEvents: [{ actions: [{ type: 'show' }] }] }))).toThrow(
    'endEvents[0].actions must not show anything',
  );
});

test('a new sequence does not take the id of a deleted one that a menu still names', () => {
  const without = afterCommand(lesson(), { type: 'deleteSequence', sequence: 'sequence-4' });
  const index = afterCommand(open(writeProject(without)), { type: 'addSequence', after: 'main' });
  expect(leadsTo(index, 'sequence-4')).toHaveLength(1);
  expect(index.sequence('sequence-4')).toBeUndefined();
});

test('a new cue does not take the id of a deleted one that a jump still names', () => {
  const index = open(withCues([{ id: 1, time: 0, actions: [jump(undefined, 3)] }]));
  const items = [{ track: cuesOf(index)[0].track, fields: { time: 5 } }];
  expect(afterCommand(index, { type: 'addItems', items }).cueWithId('main', '3')).toBeUndefined();
});

test('a duplicate leads into itself where the original did, and elsewhere as before', () => {
  const index = afterCommand(lesson(), { type: 'duplicateSequence', sequence: 'quiz' });
  const { id } = index.project.sequences[3];
  expect(index.cueWithId(id, 'q').actions[0]).toMatchObject({
    ifRight: { sequence: 'main' },
    ifWrong: { sequence: id, cue: 'q' },
  });
});

test('deleting an image leaves the cues that showed it, with their text', () => {
  expect(usersOfAsset(lesson(), 'map')).toHaveLength(1);
  const index = afterCommand(lesson(), { type: 'deleteAsset', asset: 'map' });
  expect(index.cueWithId('quiz', 'q').actions[0].answer).toStrictEqual({ text: 'Yes' });
});

test('the image of an end event’s question is exported, and is cleared when deleted', () => {
  const fields = { endEvents: [{ actions: [question] }] };
  expect(() => read(sequenceJson(fields))).toThrow('endEvents[0].actions[0].answer.image is "map"');
  const index = open(sequenceJson({ ...fields, assets: [{ id: 'map', path: 'map.png' }] }));
  expect(ids(open(writeSequenceJson(index, 'main')).project.assets)).toEqual(['map']);
  const saved = writeProject(afterCommand(index, { type: 'deleteAsset', asset: 'map' }));
  expect(saved).not.toContain('map');
});
