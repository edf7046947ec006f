import { describe, expect, it } from 'vitest';
import { newsBetween } from '../../../renderer/announcements/news';
import { spokenSelection } from '../../../renderer/announcements/spokenSelection';
import { findItems } from '../../../renderer/cueList/findItems';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { indexOf } from '../support/sequenceFiles';

const tracks = [
  { kind: 'cues', name: 'Show cues', items: [{ time: 21, duration: 7.5, label: 'Beacon on' }] },
  { kind: 'curve', name: 'wash', muted: true, items: [{ time: 2, value: 0.5, ease: 'cut' }] },
  { kind: 'notes', name: 'Bells', items: [{ time: 3, duration: 1, pitch: 61, velocity: 80 }] },
  { kind: 'audio', name: 'Sound', items: [{ time: 0, duration: 4, asset: 'sea', gain: -3 }] },
];
const index = indexOf({ assets: [{ id: 'sea', path: 'sea.ogg' }], tracks });
const [sequence] = index.project.sequences;
const found = (kind, search?) => findItems(index, sequence, kind, search).slice(0, 9);
const spoken = (items, chosen = []) =>
  spokenSelection({
    index,
    selection: { items, tracks: [...items.map((item) => index.track(item.track)), ...chosen] },
    times: timeFormat('seconds', sequence.timeBase),
    workspace: { timeDisplay: 'seconds' },
  });

describe('a selection', () => {
  it.each([
    ['cues', 'Cue Beacon on, 0:21, 7.5 seconds, track Show cues'],
    ['curve', 'Key 0.50, 0:02, cut, track wash'],
    ['notes', 'Note C#4, 0:03, 1 second, velocity 80, track Bells'],
    ['audio', 'Clip sea.ogg, 0:00, 4 seconds, gain -3 dB, track Sound'],
    [undefined, '4 items, 0:00 to 0:21, 4 tracks'],
  ])('of %s is put in words', (kind, words) => expect(spoken(found(kind))).toBe(words));

  it('of a track says what it holds and whether it plays', () => {
    expect(spoken([], [sequence.tracks[1]])).toBe('Track wash, 1 key, muted');
  });
});

it.each([
  ['c#4', ['notes']],
  ['sea', ['audio']],
  ['wash', ['curve']],
  ['', ['audio', 'curve', 'notes', 'cues']],
])('a search of all items for “%s” finds %j', (search, kinds) => {
  expect(found(undefined, search).map(({ kind }) => kind)).toEqual(kinds);
});

describe('the news', () => {
  const labels = ['Add cue', 'Move cue'];
  const before = {
    history: { labels, done: 1 },
    sequence: 'Sequence One',
    selection: 'Cue A',
    isRunning: true,
    transport: 'Playing',
    hold: '',
    settings: ['Loop off', 'Snap on'],
  };

  it.each([
    ['nothing', {}, ''],
    ['a show that moves on by itself', { sequence: 'Sequence Two', selection: '' }, ''],
    ['an edit', { history: { labels, done: 2 } }, 'Move cue. Cue A'],
    ['an undo', { history: { labels, done: 0 }, selection: '' }, 'Undone: Add cue'],
    ['an emptied history', { history: { labels: [], done: 0 } }, ''],
    ['a cleared selection', { selection: '' }, 'Nothing selected'],
    ['a switch', { settings: ['Loop on', 'Snap on'] }, 'Loop on'],
    ['a hold', { hold: 'Waiting for GO' }, 'Waiting for GO'],
  ])('of %s is only what changed', (_, changes, words) => {
    expect(newsBetween(before, { ...before, ...changes })).toBe(words);
  });
});
