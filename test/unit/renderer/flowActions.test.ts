import { expect, test } from 'vitest';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { typeOf } from '../../../renderer/inspector/actions';
import { sequenceSheet } from '../../../renderer/inspector/sequenceSheet';
import { documentOf, keysOf, NO_SELECTION, projectOf } from '../support/projects';

function sourceOf({ index }) {
  const [sequence] = index.project.sequences;
  return { index, sequence, times: timeFormat('seconds', sequence.timeBase) };
}

const field = (action, source, label) =>
  typeOf(action)
    .properties(action, (changed) => changed, source, false)
    .find((property) => property.label === label);

test('a jump’s choice of cue stays short in a long list, and a search finds the rest', () => {
  const cues = Array.from({ length: 5000 }, (_, time) => ({
    time,
    duration: 0,
    label: `Q${time}`,
  }));
  const source = sourceOf(documentOf(projectOf([{ cues }])));
  const choice = field({ type: 'jump' }, source, 'Cue');
  expect(choice.options).toHaveLength(52);
  const jump = choice.command(choice.search('q4321')[1].value);
  expect(typeOf(jump).summary(jump, source)).toBe('Jump to “Q4321”');
  expect(field(jump, source, 'Cue').options[1].label).toContain('Q4321');
});

test('a jump to a deleted cue is marked as missing until the cue is brought back', () => {
  const document = documentOf(projectOf(['A@1 B@2']));
  const items = keysOf(document, 'B');
  const jump = { type: 'jump', cue: document.index.item(items[0]).id };
  const summary = () => typeOf(jump).summary(jump, sourceOf(document));
  document.execute({ type: 'deleteItems', items }, NO_SELECTION);
  expect(summary()).toBe('Jump to a missing cue');
  expect(field(jump, sourceOf(document), 'Cue').problem).toContain('not in the sequence');
  document.undo();
  expect(summary()).toBe('Jump to “B”');
});

test('a wait’s key is one character or the name of a key', () => {
  const source = sourceOf(documentOf(projectOf([])));
  const { command } = field({ type: 'wait', signal: 'door', key: 'x' }, source, 'Key');
  const keys = ['d', ' ', 'right', 'page down'].map((text) => command(text).key);
  expect(keys).toEqual(['d', 'Space', 'ArrowRight', 'PageDown']);
  expect(command('')).toStrictEqual({ type: 'wait', signal: 'door' });
  expect(() => command('door')).toThrow('Type one character');
});

test('the stage’s background is chosen with the colour control', () => {
  const document = documentOf(projectOf(['A@1']));
  const swatches = () =>
    sequenceSheet(sourceOf(document)).properties.find(({ control }) => control === 'colour');
  document.execute(swatches().command('#102030'), NO_SELECTION);
  expect(document.index.project.sequences[0].stage.background).toBe('#102030');
  expect(swatches().value).toBe('#102030');
});
