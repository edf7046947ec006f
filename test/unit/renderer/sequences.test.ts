import { describe, expect, test } from 'vitest';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { cueActions } from '../../../renderer/inspector/actions/cueActions';
import { sequenceSheet } from '../../../renderer/inspector/sequenceSheet';
import { passText } from '../../../renderer/statusBar/passText';
import { miniatureOf } from '../../../renderer/timeline/lanes/miniature';
import { SECOND as S } from '../../../shared/timeline/time';
import { documentOf, NO_SELECTION, projectOf } from '../support/projects';

/** Two copies of a sequence of 4 s, with the cues 2 and 3. The copy, `inner`, has these settings. */
function editing(changes = {}) {
  const document = documentOf(projectOf(['A@1 B@2+2']));
  const { index } = document;
  const run = (command) => document.execute(command, NO_SELECTION);
  const inner = run({ type: 'duplicateSequence', sequence: 'main' }).sequence;
  run({ type: 'changeSequence', sequence: inner, changes });
  const source = () => {
    const sequence = index.sequence('main');
    return { index, sequence, times: timeFormat('seconds', sequence.timeBase) };
  };
  const actions = (...keys) =>
    cueActions(
      source(),
      keys.map((key) => index.item(key)),
    );
  return { index, run, inner, source, actions };
}

const field = ({ properties }, label) => properties.find((property) => property.label === label);

describe('actions', () => {
  test('playing a sequence gives a point its length, and leaves a range as it is', () => {
    const { index, run, actions, inner } = editing({ loops: 2 });
    run(
      actions(2, 3)
        .additions.find(({ label }) => label === 'Play sequence')
        .command(),
    );
    expect([index.item(2).duration, index.item(3).duration]).toEqual([8 * S, 2 * S]);
    expect(field(actions(2, 3).cards[0], 'Sequence').options).toMatchObject([{ value: inner }]);
  });

  test('cues whose actions differ offer no edits', () => {
    const { run, actions } = editing();
    run(
      actions(2)
        .additions.find(({ label }) => label === 'Play sequence')
        .command(),
    );
    expect(actions(2, 3)).toMatchObject({ cards: [], additions: [] });
  });

  test('cards are edited, reordered and removed one by one', () => {
    const { index, run, actions } = editing();
    const offsets = () => index.item(2).actions?.map(({ offset }) => offset / S);
    run(
      actions(2)
        .additions.find(({ label }) => label === 'Play sequence')
        .command(),
    );
    run(
      actions(2)
        .additions.find(({ label }) => label === 'Play sequence')
        .command(),
    );
    run(field(actions(2).cards[1], 'Offset').command('1.5'));
    run(actions(2).cards[1].move(0));
    expect(offsets()).toEqual([1.5, 0]);
    run(actions(2).cards[1].remove());
    expect(offsets()).toEqual([1.5]);
    run(actions(2).cards[0].remove());
    expect(offsets()).toBeUndefined();
  });
});

test.each([
  ['Passes', '0'],
  ['Passes', '1.5'],
  ['Sampling', '0'],
  ['Sampling', 'fast'],
])('the sequence’s %s cannot be %j', (label, text) => {
  expect(() => field(sequenceSheet(editing().source()), label).command(text)).toThrow('Type ');
});

test.each([
  ['playing', 1, 3, 'Pass 2 of 3'],
  ['playing', 6, -1, 'Pass 7'],
  ['playing', 0, 1, ''],
  ['stopped', 0, 3, ''],
])('%s in pass %i with loops %i reads %j', (status, pass, loops, text) => {
  expect(passText({ status, pass, looping: false }, loops)).toBe(text);
});

describe('a miniature', () => {
  function miniature(loops, duration, resolution, offset = 0) {
    const { index, inner } = editing({ loops });
    const cue = { time: 0, duration, actions: [{ type: 'play', sequence: inner, offset }] };
    const scale = { resolution, xOf: (time) => time / resolution, timeAt: (x) => x * resolution };
    return miniatureOf(index, cue, scale, { left: 0, right: 800 });
  }

  test('starts at the offset, repeats for each pass, and stops after the last', () => {
    const { stripes, seams } = miniature(2, 20 * S, S / 10, 3 * S);
    expect(stripes[0].dashes.map(({ left, right }) => [left, right])).toEqual([
      [0, 10],
      [20, 20],
      [30, 50],
    ]);
    expect(seams).toEqual([10, 50]);
  });

  test.each([S / 100, S / 2, 100 * S])(
    'of endless passes fits the view at %i µs a pixel',
    (zoom) => {
      const { stripes, seams } = miniature(-1, 1e7 * S, zoom);
      expect(stripes[0].dashes.length).toBeGreaterThan(0);
      expect(stripes[0].dashes.length + seams.length).toBeLessThan(800);
    },
  );
});
