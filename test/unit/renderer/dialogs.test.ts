import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Scaling } from '../../../renderer/dialogs/Scaling.svelte';
import { deletionText, Stretch } from '../../../renderer/dialogs/Stretch';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { allItems } from '../../../shared/model/itemPages';
import { SECOND } from '../../../shared/timeline/time';
import { arbitraryProject, GRID } from '../support/arbitraries';
import { documentOf, NO_SELECTION, projectOf } from '../support/projects';

const times = timeFormat('seconds', { frameRate: 30 });

describe('a stretch of time', () => {
  const [sequence] = projectOf([]).sequences;

  it('starts as the loop range, or else a second at the playhead, unrounded', () => {
    const commandFor = (given) => new Stretch(times, given, 1_234_567).command('insertTime', given);
    expect(commandFor(sequence)).toMatchObject({ time: 1_234_567, duration: SECOND });
    const loopRange = { from: 333, to: 2_000_777 };
    expect(commandFor({ ...sequence, loopRange })).toMatchObject({
      time: 333,
      duration: 2_000_444,
    });
  });

  it.each([
    ['0', 'more than 0'],
    ['-3', 'less than 0'],
    ['', 'Type a time'],
    ['long', '“long” is not a time'],
  ])('makes no edit with the length "%s", and says why', (text, reason) => {
    const stretch = new Stretch(times, sequence, 0);
    stretch.length.text = text;
    expect(stretch.length.problem).toContain(reason);
    expect(stretch.command('removeTime', sequence)).toBeUndefined();
  });

  it('foretells exactly the items that removing it deletes', () => {
    const law = fc.property(arbitraryProject(), fc.nat(40), fc.nat(20), (project, start, steps) => {
      const loopRange = { from: start * GRID, to: (start + steps + 1) * GRID };
      const [sequence] = project.sequences;
      const document = documentOf(project);
      const tracks = sequence.tracks.map((track) => track.key);
      document.execute(
        { type: 'changeTracks', tracks, changes: { exclusive: false } },
        NO_SELECTION,
      );
      const stretch = new Stretch(times, { ...sequence, loopRange }, 0);
      const foretold = stretch.itemsWithin(document.index, sequence);
      document.execute(stretch.command('removeTime', sequence), NO_SELECTION);
      const gone = allItems(project.items).filter(({ key }) => !document.index.item(key));
      expect(foretold.sort((a, b) => a.key - b.key)).toEqual(gone);
    });
    fc.assert(law, { seed: 1 });
  });

  it('says how many will be deleted', () => {
    const items = allItems(projectOf(['A@1 B@2']).items);
    expect([0, 1, 2].map((count) => deletionText(items.slice(0, count)))).toEqual([
      'Nothing will be deleted.',
      '1 cue will be deleted.',
      '2 cues will be deleted.',
    ]);
  });
});

describe('scaling', () => {
  it('shows a percentage as a length, and a length as a percentage without rounding the factor', () => {
    const scaling = new Scaling(times, 3 * SECOND);
    scaling.percent = '150 %';
    expect([scaling.length, scaling.factor]).toEqual(['00:04.500', 1.5]);
    scaling.length = '1';
    expect([scaling.percent, scaling.factor]).toEqual(['33.3333', 1 / 3]);
  });

  it.each(['0', '-50', 'half', '', 'Infinity'])('explains the percentage "%s"', (text) => {
    const scaling = new Scaling(times, SECOND);
    scaling.percent = text;
    expect(scaling.problemWith('percent')).toContain('percentage above 0');
    expect([scaling.factor, scaling.problemWith('length')]).toEqual([undefined, undefined]);
  });

  it('explains that a single point cannot be scaled', () => {
    expect(new Scaling(times, 0).problemWith('percent')).toContain('takes no time');
  });
});
