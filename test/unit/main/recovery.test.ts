import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Journal } from '../../../main/recovery/Journal';
import { JournalFolder } from '../../../main/recovery/JournalFolder';
import { decodeJournal } from '../../../main/recovery/journalFormat';
import { announcePresence } from '../../../main/recovery/presence';
import { Recovery } from '../../../main/recovery/Recovery';
import { Session } from '../../../main/Session';
import { encodeDocumentMessage } from '../../../shared/ipc/bridge';
import { addTrack, execute, rethrow } from './edits';
import { scratchFolder } from './scratchFolder';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

function start(at = scratchFolder()('recovery')) {
  const presence = announcePresence();
  onTestFinished(presence.end);
  const session = new Session(rethrow);
  const [notices, offers] = [[], []];
  const notify = ({ message }) => notices.push(message);
  const folder = new JournalFolder(at, presence.owner);
  const journal = new Journal(session, folder, notify);
  const { document } = session;
  document.subscribe((message) => journal.record(message, encodeDocumentMessage(message)));
  const offer = (answer, mayReplace = true) => {
    const ask = async (offered) => (offers.push(offered), answer);
    return new Recovery(session, journal, folder, { ask, notify }).offer(async () => mayReplace);
  };
  const files = () => fs.readdirSync(at).map((name) => path.join(at, name));
  const bytes = () => fs.readFileSync(files()[0]);
  const addCues = (track, count) => {
    const items = Array.from({ length: count }, (_, time) => ({ track, fields: { time } }));
    execute(document, { type: 'addItems', items });
  };
  const crash = presence.end;
  return { at, session, document, notices, offers, offer, files, bytes, addCues, crash };
}

test('a journal cut at any byte gives the project after its last whole record', () => {
  const { document, bytes } = start();
  const steps = [() => addTrack(document), () => addTrack(document), () => document.undo()];
  const marks = steps.map((step) => (step(), [bytes().length, document.index.project]));
  const whole = bytes();
  for (let length = marks[0][0]; length <= whole.length; length++) {
    const contents = decodeJournal(whole.subarray(0, length));
    expect(contents.isDamaged).toBe(false);
    expect(contents.replay()).toEqual(marks.findLast(([size]) => size <= length)[1]);
  }
});

test('damage is noticed, and what came before it is restored', () => {
  const { document, bytes } = start();
  addTrack(document);
  const [size, project] = [bytes().length, document.index.project];
  addTrack(document);
  addTrack(document);
  const contents = decodeJournal(bytes().fill('x', size + 40, size + 42));
  expect([contents.isDamaged, contents.replay()]).toEqual([true, project]);
});

test('a copy of an example comes back with its name, and still with no file', async () => {
  const first = start();
  first.session.open(first.document.index.project, { name: 'Harbour lights' });
  addTrack(first.document);
  first.crash();
  const { offer, offers, session } = start(first.at);
  await offer('restore');
  expect(offers).toMatchObject([{ name: 'Harbour lights', file: undefined }]);
  expect([session.state.name, session.source]).toEqual(['Harbour lights', undefined]);
});

test('a journal of another version is kept, and its fault is told', async () => {
  const first = start();
  addTrack(first.document);
  fs.writeFileSync(first.files()[0], String(first.bytes()).replace('journal 1', 'journal 9'));
  first.crash();
  const { offer, offers, files } = start(first.at);
  await offer('later');
  expect(offers[0].fault).toContain('not a journal of this version');
  expect(files()).toHaveLength(1);
});

test('restored work is edited, keeps its file, and survives another crash at once', async () => {
  const first = start();
  first.addCues(addTrack(first.document), 3);
  first.session.markSaved('/gone/Show.cuelane', first.document.state, 'print');
  await null;
  expect(first.files()).toEqual([]);
  addTrack(first.document);
  let last = first;
  for (let crashes = 0; crashes < 2; crashes++) {
    last.crash();
    last = start(first.at);
    await last.offer('restore');
    expect(last.document.index.project).toEqual(first.document.index.project);
    expect([last.session.isEdited, last.session.source]).toEqual([true, first.session.source]);
    expect(last.files()).toHaveLength(1);
  }
});

test('only Discard deletes a journal, and never that of a running editor', async () => {
  const first = start();
  addTrack(first.document);
  const { offer, files } = start(first.at);
  expect(await offer('discard')).toBe(false);
  first.crash();
  await offer('later');
  await offer('restore', false);
  expect(files()).toHaveLength(1);
  await offer('discard');
  expect(files()).toEqual([]);
});

test('a large project waits on standby, so that its first edit only appends', async () => {
  const maker = start();
  maker.addCues(addTrack(maker.document), 5000);
  const { at, session, document, files, bytes, crash } = start();
  session.open(maker.document.index.project);
  await null;
  const { ino } = fs.statSync(files()[0]);
  addTrack(document);
  expect([path.extname(files()[0]), fs.statSync(files()[0]).ino]).toEqual(['.journal', ino]);
  expect(decodeJournal(bytes()).replay()).toEqual(document.index.project);
  document.undo();
  crash();
  expect(await start(at).offer('later')).toBe(false);
  expect(files()).toEqual([]);
});

test('a journal that outgrows its project is compacted', () => {
  const { document, addCues, bytes } = start();
  addCues(addTrack(document), 5000);
  while (bytes().length < 5_000_000) {
    document.undo();
    document.redo();
  }
  vi.advanceTimersByTime(1000);
  addTrack(document);
  expect(bytes().length).toBeLessThan(2_000_000);
  expect(decodeJournal(bytes()).replay()).toEqual(document.index.project);
});

test('a journal that cannot be written warns once, and catches up when it can', () => {
  const { at, document, notices, bytes } = start(scratchFolder()('recovery', 'in the way'));
  addTrack(document);
  addTrack(document);
  expect(notices).toEqual([expect.stringContaining('would not survive a crash')]);
  fs.rmSync(at);
  vi.advanceTimersByTime(10_000);
  expect(notices[1]).toContain('safe from a crash again');
  expect(decodeJournal(bytes()).replay()).toEqual(document.index.project);
});
