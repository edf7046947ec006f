import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { CueCursor } from '../../../renderer/cueList/CueCursor.svelte';
import { countdownText, cueState, nextCueTime } from '../../../renderer/cueList/cueState';
import { findItems } from '../../../renderer/cueList/findItems';
import { EditorSelection } from '../../../renderer/editor/EditorSelection.svelte';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { allItems } from '../../../shared/model/itemPages';
import { SECOND } from '../../../shared/timeline/time';
import { TimeIndex } from '../../../shared/timeline/TimeIndex';
import { arbitraryProject } from '../support/arbitraries';
import { keysOf, projectOf } from '../support/projects';

const open = (project) => ({ index: new ProjectIndex(project), sequence: project.sequences[0] });
const labels = (cues) => cues.map((cue) => cue.label).join(' ');

describe('the rows', () => {
  it('are any stretch of the cues sorted by time, then track, then insertion', () => {
    const law = fc.property(
      arbitraryProject(80),
      fc.nat(),
      fc.nat(30),
      (project, start, length) => {
        const { index, sequence } = open(project);
        const sorted = allItems(project.items).sort(
          (a, b) => a.time - b.time || a.track - b.track || a.key - b.key,
        );
        const rows = findItems(index, sequence, 'cues');
        const from = start % (sorted.length + 1);
        expect(rows.count).toBe(sorted.length);
        expect(rows.slice(from, from + length)).toEqual(sorted.slice(from, from + length));
        expect(sorted.map((cue) => rows.rowOf(cue))).toEqual([...sorted.keys()]);
      },
    );
    fc.assert(law, { seed: 1 });
  });

  it('follow the order of the tracks on show, not the order in which they were made', () => {
    const { index, sequence } = open(projectOf(['A@1 B@1', 'C@1']));
    const rows = findItems(index, { ...sequence, tracks: sequence.tracks.toReversed() }, 'cues');
    expect(labels(rows.slice(0, 3))).toBe('C A B');
  });

  it('know where a cue that has gone was, among those at its time', () => {
    const project = projectOf(['A@1 B@1 C@1', 'D@1']);
    const { index, sequence } = open(project);
    const cues = allItems(project.items);
    const [, gone] = cues;
    index.itemsOn(gone.track).delete(gone);
    const rows = findItems(index, sequence, 'cues');
    expect([rows.rowOf(gone), rows.at(rows.rowFor(gone)).label]).toEqual([undefined, 'C']);
  });

  it('are read without going through the cues that are out of view', () => {
    const cues = Array.from({ length: 5000 }, (_, time) => ({ time, duration: 0, label: '' }));
    const { index, sequence } = open(projectOf([{ cues }, { cues }]));
    const slice = vi.spyOn(TimeIndex.prototype, 'slice');
    expect(findItems(index, sequence, 'cues').slice(7001, 7011)[0]).toMatchObject({
      time: 3500,
      track: 2,
    });
    expect(slice.mock.results.flatMap(({ value }) => value)).toHaveLength(20);
    slice.mockRestore();
  });
});

describe('a search', () => {
  const { index, sequence } = open(
    projectOf([
      { name: 'Lights', cues: 'Café@1 Straße@2 (a+b)@3' },
      { name: 'Sound', cues: [{ time: 0, duration: 0, label: 'Gulls', data: '{"file":"Mövé"}' }] },
    ]),
  );

  it.each([
    ['CAFE', 'Café'],
    [' cafe\u0301 ', 'Café'],
    ['strasse', 'Straße'],
    ['(a+', '(a+b)'],
    ['move', 'Gulls'],
    ['light', 'Café Straße (a+b)'],
    ['thunder', ''],
  ])('for "%s" finds "%s"', (search, found) => {
    expect(labels(findItems(index, sequence, 'cues', search).slice(0, 9))).toBe(found);
  });

  it('has no row for a cue that it did not find', () => {
    const [cue] = index.itemsOn(1);
    expect(findItems(index, sequence, 'cues', 'strasse').rowOf(cue)).toBeUndefined();
  });
});

describe('the marks', () => {
  const nextIn = (project, seconds, looping = false) =>
    nextCueTime(new ProjectIndex(project), project.sequences[0], seconds * SECOND, looping);

  it('tell passed, open, next and later cues apart, with one under the playhead still to fire', () => {
    const project = projectOf(['A@1 B@1+2 C@2+2 D@3 E@4']);
    const states = allItems(project.items).map((cue) =>
      cueState(cue, 3 * SECOND, nextIn(project, 3)),
    );
    expect(states).toEqual(['passed', 'passed', 'open', 'next', 'later']);
  });

  it('never call a cue next that will not fire', () => {
    const loopRange = { from: 0, to: 2 * SECOND };
    expect(nextIn(projectOf([{ cues: 'A@1', muted: true }, 'B@2']), 0)).toBe(2 * SECOND);
    expect(nextIn(projectOf(['A@2'], { duration: SECOND }), 0)).toBeUndefined();
    expect(nextIn(projectOf(['A@2'], { loopRange }), 0, true)).toBeUndefined();
    expect(nextIn(projectOf(['A@2'], { loopRange }), 0, false)).toBe(2 * SECOND);
  });

  it('count down to the next cue, rounding up', () => {
    const texts = [0, 1, 3_580_000, 59_950_000, 124_200_000].map(countdownText);
    expect(texts).toEqual(['at playhead', 'in 0.1 s', 'in 3.6 s', 'in 1:00', 'in 2:05']);
  });
});

describe('the cursor', () => {
  function listOf(search = '') {
    const source = open(projectOf(['A@1 C@3 E@5', 'B@2 D@4']));
    const selection = new EditorSelection(source);
    const rows = findItems(source.index, source.sequence, 'cues', search);
    return { source, selection, cursor: new CueCursor({ ...source, selection }, () => rows) };
  }

  it('extends from the row last chosen alone, either way, and toggles', () => {
    const { selection, cursor } = listOf();
    cursor.choose(2, 'only');
    cursor.choose(4, 'extend');
    expect(labels(selection.items)).toBe('C D E');
    cursor.choose(0, 'extend');
    cursor.choose(1, 'toggle');
    expect(labels(selection.items)).toBe('A C');
  });

  it('extends over only what a search has found', () => {
    const { selection, cursor } = listOf('Track 1');
    cursor.choose(0, 'only');
    cursor.choose(2, 'extend');
    expect(labels(selection.items)).toBe('A C E');
  });

  it('asks to show a selection made elsewhere, but not its own', () => {
    const { source, selection, cursor } = listOf();
    cursor.choose(0, 'only');
    expect(cursor.joinSelection()).toBeUndefined();
    selection.selectItems(keysOf(source, 'DE'));
    expect(cursor.joinSelection()).toBe(3);
  });
});
