import { expect, test } from 'vitest';
import { Imports } from '../../../main/import/Imports';
import { inDialogWords } from '../../../main/import/inDialogWords';
import { readForImport } from '../../../main/import/readForImport';
import { Session } from '../../../main/Session';
import { NO_SELECTION } from '../support/projects';
import { addTrack, rethrow } from './edits';
import { scratchFolder } from './scratchFolder';

const osc = { type: 'osc', output: 'desk', address: '/go' };
const show = (port) =>
  JSON.stringify({
    format: 'cuelane-sequence',
    version: 1,
    name: 'Act',
    timeBase: { tempo: 90 },
    outputs: [{ id: 'desk', name: 'Desk', protocol: 'osc', port }],
    assets: [{ id: 'logo', path: 'logo.png' }],
    tracks: [
      {
        name: 'Cues',
        kind: 'cues',
        items: [
          { id: 'top', time: 1, actions: [osc, { type: 'show', image: 'logo' }] },
          { time: 2, duration: 1, actions: [{ type: 'play', sequence: 'inner' }] },
          { time: 4, actions: [{ type: 'jump', cue: 'top' }] },
        ],
      },
    ],
    sequences: { inner: { name: 'Inner', tracks: [] } },
  });

function start() {
  const file = scratchFolder();
  const session = new Session(rethrow);
  const readings = [];
  const imports = new Imports(
    session,
    (job, hear) => {
      const reading = { isStopped: false, run: () => readForImport(job, hear) };
      readings.push(reading);
      return () => (reading.isStopped = true);
    },
    () => {},
  );
  const read = async (name, contents) => {
    imports.begin(file(name, contents));
    await readings.at(-1).run();
  };
  const finish = (place?) => imports.finish({ place, selection: NO_SELECTION });
  const bring = async (name, contents, place?) => {
    await read(name, contents);
    return finish(place);
  };
  const { document } = session;
  const cues = (sequence, track) =>
    document.index.itemsOn(document.index.sequence(sequence).tracks[track]).slice();
  return { file, session, document, imports, readings, read, finish, bring, cues };
}

test('an import takes the place of an untouched sequence, and is undone in one step', async () => {
  const { document, bring, file } = start();
  const before = document.index.project;
  await bring('act.json', show(9000));
  const { sequences, assets } = document.index.project;
  expect(sequences.map(({ id, name }) => `${id} ${name}`)).toEqual(['main Act', 'inner Inner']);
  expect(sequences[0].timeBase.tempo).toBe(90);
  expect(assets).toEqual([{ id: 'logo', path: file('logo.png') }]);
  expect(document.history.labels).toEqual(['Import act.json']);
  document.undo();
  expect(document.index.project).toEqual(before);
});

test('ids and names that are taken change, and what refers to them follows', async () => {
  const { document, bring, cues } = start();
  await bring('a.json', show(9000));
  const { sequence } = await bring('b.json', show(9001));
  const { sequences, outputs, assets } = document.index.project;
  expect(sequences.map(({ name }) => name)).toEqual(['Act', 'Inner', 'Act 2', 'Inner 2']);
  expect(outputs.map(({ id, name }) => `${id} ${name}`)).toEqual(['desk Desk', 'desk-2 Desk 2']);
  expect(assets).toHaveLength(1);
  expect(cues(sequence, 0).map(({ actions }) => actions[0])).toMatchObject([
    { output: 'desk-2' },
    { sequence: 'inner-2' },
    { cue: 'top' },
  ]);
});

test('tracks join a sequence at a time, and their jumps lead to their own cues', async () => {
  const { document, bring, cues } = start();
  await bring('a.json', show(9000));
  await bring('a.json', show(9000), { sequence: 'main', time: 10_000_000 });
  const joined = cues('main', 1);
  expect(document.index.sequence('main').tracks.map(({ name }) => name)).toEqual([
    'Cues',
    'Cues 2',
  ]);
  expect(document.index.project.outputs).toHaveLength(1);
  expect(joined.map(({ time }) => time / 1e6)).toEqual([11, 12, 14]);
  expect(joined[2].actions[0].cue).toBe(joined[0].id);
  expect(new Set([...cues('main', 0), ...joined].map(({ id }) => id)).size).toBe(6);
});

test('show lock vetoes an import, which can then be tried again', async () => {
  const { session, document, read, finish } = start();
  addTrack(document);
  await read('a.json', show(9000));
  session.setShowLock(true);
  expect(finish).toThrow(/Show lock/);
  session.setShowLock(false);
  finish();
  expect(document.index.project.sequences).toHaveLength(3);
});

test('a new option stops the reading before, whose result can no longer be imported', async () => {
  const { imports, readings, read, finish } = start();
  await read('a.json', show(9000));
  imports.read({ tempo: 100 });
  expect(finish).toThrow(/not been read/);
  imports.cancel();
  expect(readings.map(({ isStopped }) => isStopped)).toEqual([true, true]);
  expect(imports.state).toBeUndefined();
});

test('an unreadable file has a message and nothing to import', async () => {
  const { imports, read, finish } = start();
  await read('empty.srt', '');
  expect(imports.state.outcome).toMatchObject({ type: 'unread', message: 'empty.srt: is empty.' });
  expect(finish).toThrow(/not been read/);
});

test('a map comes along, with its features still at their longitudes', async () => {
  const { document, bring } = start();
  const geometry = { type: 'Point', coordinates: [10, 50] };
  const point = JSON.stringify({ type: 'Feature', properties: {}, geometry });
  await bring('a.geojson', point, { sequence: 'main', time: 2_000_000 });
  const { map, tracks } = document.index.sequence('main');
  const [cue] = tracks.flatMap((track) => document.index.itemsOn(track).slice());
  expect(map.west + (map.speed * cue.time) / 1e6).toBeCloseTo(10);
});

test.each([
  ['a.csv', 'Time,Label\n00:00:01:00,Go', 'Set it above'],
  ['a.csv', 'Zeit;Was\n1:02.5;Los\n1:03.5;Halt', 'role over each column'],
  ['a.csv', Buffer.from('Time,Label\n1,Caf\xe9', 'latin1'), 'another encoding above'],
])('what a reader advises of %s names no flag (%#)', async (name, contents, advice) => {
  const { imports, read } = start();
  await read(name, contents);
  const { message, preview } = imports.state.outcome;
  expect(message ?? preview.warnings.join()).toContain(advice);
});

test('a window cannot pass off its own data as an import', () => {
  const { document } = start();
  const source = { project: document.index.project };
  const command = { type: 'importProject', name: 'a', source };
  expect(() => document.execute(command, NO_SELECTION)).toThrow(/source/);
});

test.each([
  ['a: has no frame rate. Give it, as in --fps 29.97df.', 'a: has no frame rate. Set it above.'],
  [
    'a: no such timecode. Check it, and --fps.',
    'a: no such timecode. Check it, and the frame rate.',
  ],
  ['a: "x --fps" is not a time.', 'a: "x --fps" is not a time.'],
])('the dialog names its controls in place of flags: %s', (message, expected) => {
  expect(inDialogWords(message)).toBe(expected);
});
