import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Examples } from '../../../main/files/Examples';
import { ProjectFiles } from '../../../main/files/ProjectFiles';
import { RecentFiles } from '../../../main/files/RecentFiles';
import { Session } from '../../../main/Session';
import { addTrack, rethrow } from './edits';
import { scratchFolder } from './scratchFolder';

const SEQUENCE = JSON.stringify({
  format: 'cuelane-sequence',
  version: 1,
  tracks: [{ name: 'Lights', kind: 'cues', items: [{ time: 1, label: 'Go' }] }],
});

/** An editor with one unsaved track, whose user gives the replies passed to `reply`, in turn. */
function start() {
  const file = scratchFolder();
  const session = new Session(rethrow);
  const recent = new RecentFiles(file('recent.json'), () => {});
  const [asked, replies, notices] = [[], [], []];
  const ask = async (question) => {
    asked.push(question);
    if (replies.length === 0) throw new Error(`Unexpected question: ${question}`);
    const next = replies.shift();
    return typeof next === 'function' ? next() : next;
  };
  const dialogs = {
    chooseToOpen: (title) => ask(title),
    chooseToWrite: (title, suggestion) => ask(`${title} ${path.basename(suggestion)}`),
    confirmReplacing: (existing) => ask(`Replace ${path.basename(existing)}`),
    askAboutChangedFile: (changed) => ask(`Overwrite ${path.basename(changed)}`),
    askAboutEdits: (name) => ask(`Save ${name}?`),
  };
  const window = {
    notify: (notice) => notices.push(notice),
    finishTyping: async () => {},
    showOpening() {},
  };
  const imported = [];
  const beginImport = (path) => imported.push(path);
  const examples = new Examples(file('installed'), file('lent'));
  const files = new ProjectFiles(session, dialogs, recent, window, beginImport, examples);
  const edit = () => addTrack(session.document);
  edit();
  const reply = (...more) => replies.push(...more);
  const tracks = () => session.document.index.project.sequences[0].tracks.map(({ name }) => name);
  return { file, files, session, recent, asked, notices, reply, edit, tracks, imported };
}

const textOf = (file) => fs.readFileSync(file, 'utf8');

describe('saving', () => {
  test('the first save asks for a name and adds the extension; the next does not ask', async () => {
    const { file, files, session, recent, asked, notices, reply, edit } = start();
    reply(file('Act 1.5'));
    await files.save();
    edit();
    await files.save();
    expect(asked).toEqual(['Save As Untitled.cuelane']);
    expect(session.state).toMatchObject({ name: 'Act 1.5', edited: false });
    expect(recent.files).toEqual([file('Act 1.5.cuelane')]);
    expect(notices.at(-1)).toEqual({
      level: 'info',
      message: 'Saved “Act 1.5.cuelane”.',
      subject: 'saving',
    });
  });

  test('adding the extension replaces another file only if the user agrees', async () => {
    const { file, files, reply } = start();
    const other = file('show.cuelane', 'precious');
    reply(file('show'), false);
    await files.saveAs();
    expect(textOf(other)).toBe('precious');
    reply(file('show'), true);
    await files.saveAs();
    expect(textOf(other)).toContain('Cues');
  });

  test('an edit made while the file is being written stays marked', async () => {
    const { file, files, session, reply, edit } = start();
    reply(() => (setImmediate(edit), file('show')));
    await files.save();
    expect(session.state.edited).toBe(true);
    session.travel(-1);
    expect(session.state.edited).toBe(false);
  });

  test('Save As keeps both versions of a file that another program has changed', async () => {
    const { file, files, asked, reply } = start();
    reply(file('show'), 'saveAs', file('mine'));
    await files.save();
    const show = file('show.cuelane', 'theirs');
    await files.save();
    expect(asked[1]).toBe('Overwrite show.cuelane');
    expect(textOf(show)).toBe('theirs');
    expect(textOf(file('mine.cuelane'))).toContain('Cues');
  });

  test('the backup outlasts a save that changes nothing, and is never saved over', async () => {
    const { file, files, asked, reply, edit, tracks } = start();
    reply(file('show'), undefined);
    await files.save();
    edit();
    await files.save();
    await files.save();
    await files.open(file('show.cuelane.bak'));
    expect(tracks()).toHaveLength(1);
    await files.save();
    expect(asked.at(-1)).toBe('Save As show.cuelane');
  });

  test('operations wait their turn, even after one fails', async () => {
    const { file, files, asked, reply } = start();
    reply(file('show'));
    const outcomes = await Promise.allSettled([
      files.open(file('none')),
      files.save(),
      files.save(),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
    expect(asked).toHaveLength(1);
  });

  test('a foreign file goes to be imported, as does a sequence chosen by Import', async () => {
    const { file, files, asked, reply, imported } = start();
    const [board, own] = [file('board.json', '{"fade": ["0 cut to 1"]}'), file('a.json', SEQUENCE)];
    await files.open(board);
    reply(own);
    await files.chooseImport();
    expect(imported).toEqual([board, own]);
    expect(asked).toEqual(['Import']);
  });

  test('an export takes its format from the choice, or else from its ending', async () => {
    const { file, files, reply } = start();
    const tracks = [{ name: 'fade', kind: 'curve', items: [{ time: 0, value: 1, ease: 'cut' }] }];
    reply('discard', file('a.storyline.json'), file('b'));
    await files.open(file('in.json', JSON.stringify({ ...JSON.parse(SEQUENCE), tracks })));
    await files.export('main');
    await files.export('main', 'storyline.json');
    for (const name of ['a.storyline.json', 'b.storyline.json']) {
      expect(JSON.parse(textOf(file(name)))).toEqual({ fade: ['0 cut to 1'] });
    }
  });

  test('what an export leaves out is told in one notice, so that none is pushed aside', async () => {
    const { file, files, notices, reply } = start();
    const tracks = [...'ABCDEFGHIJKL'].map((name) => ({
      name,
      kind: 'cues',
      items: [{ time: 1 }],
    }));
    tracks.push({ name: 'fade', kind: 'curve', items: [{ time: 0, value: 1 }] });
    reply('discard', file('out.storyline.json'));
    await files.open(
      file('cues.json', JSON.stringify({ ...JSON.parse(SEQUENCE), id: 'main', tracks })),
    );
    await files.export('main');
    expect(notices.map(({ level }) => level)).toEqual(['info', 'warning']);
    expect(notices[1].message).toMatch(/^“A” is left out.*“J” is left out.*And \d+ more\.$/s);
  });

  test('exporting writes sequence JSON, and does not count as saving', async () => {
    const { file, files, session, notices, reply } = start();
    reply(file('out'));
    await files.export('main');
    expect(JSON.parse(textOf(file('out.json'))).format).toBe('cuelane-sequence');
    expect(session.state).toMatchObject({ name: 'Untitled', edited: true });
    expect(notices).toEqual([{ level: 'info', message: 'Exported “out.json”.' }]);
  });
});

describe('unsaved edits', () => {
  test.each([
    ['cancelling', ['cancel'], false],
    ['not saving', ['discard'], true],
    ['cancelling the save', ['save', undefined], false],
  ])('%s decides whether New and closing go ahead', async (_, replies, goesAhead) => {
    const { files, reply, tracks } = start();
    reply(...replies, ...replies);
    expect(await files.mayClose()).toBe(goesAhead);
    await files.newProject();
    expect(tracks()).toEqual(goesAhead ? [] : ['Cues']);
  });

  test('a save that fails cancels the action', async () => {
    const { file, files, session, reply, tracks } = start();
    reply('save', path.join(file('a-file', ''), 'show'));
    await expect(files.newProject()).rejects.toThrow('show.cuelane');
    expect(tracks()).toEqual(['Cues']);
    expect(session.state).toMatchObject({ name: 'Untitled', edited: true });
  });

  test('an edit made during that save is asked about too', async () => {
    const { file, files, asked, reply, edit } = start();
    reply('save', () => (setImmediate(edit), file('show')), 'cancel');
    expect(await files.mayClose()).toBe(false);
    expect(asked.at(-1)).toBe('Save show?');
  });

  test('show lock refuses New and Open before anything is asked, and allows saving', async () => {
    const { file, files, session, asked, reply } = start();
    session.setShowLock(true);
    await expect(files.newProject()).rejects.toThrow('Show lock');
    await expect(files.open()).rejects.toThrow('Show lock');
    await expect(files.openRecent(file('a.json', SEQUENCE))).rejects.toThrow('Show lock');
    expect(asked).toEqual([]);
    reply(file('show'));
    await files.save();
    expect(session.state.edited).toBe(false);
  });
});

describe('opening', () => {
  test.each([
    ['broken', '{"format": '],
    ['wrong', '{"name": "a package"}'],
    ['newer', '{"format": "cuelane-sequence", "version": 99}'],
  ])('a %s file is refused before any prompt, and changes nothing', async (_, text) => {
    const { file, files, recent, asked, tracks } = start();
    await expect(files.open(file('bad.cuelane', text))).rejects.toThrow('bad.cuelane');
    expect([asked, recent.files, tracks()]).toEqual([[], [], ['Cues']]);
  });

  test('a sequence JSON takes its file’s name, and saving leaves that file alone', async () => {
    const { file, files, session, asked, reply, tracks } = start();
    const json = file('Opening.json', SEQUENCE);
    reply(json, 'discard', json);
    await files.open();
    expect(tracks()).toEqual(['Lights']);
    expect(session.state).toMatchObject({ name: 'Opening', edited: false });
    await files.save();
    expect(asked.at(-1)).toBe('Save As Opening.cuelane');
    expect(textOf(json)).toBe(SEQUENCE);
  });

  test('a sequence JSON with a project’s extension is not saved over either', async () => {
    const { file, files, reply } = start();
    const json = file('Opening.cuelane', SEQUENCE);
    reply('discard', json);
    await files.open(json);
    await expect(files.save()).rejects.toThrow('Choose another name');
    expect(textOf(json)).toBe(SEQUENCE);
  });

  test('reopening the open file, and saving when asked, shows what was just saved', async () => {
    const { file, files, reply, edit, tracks } = start();
    reply(file('show'), 'save');
    await files.save();
    edit();
    await files.open(file('show.cuelane'));
    expect(tracks()).toHaveLength(2);
  });

  test('a recent file that has gone is reported and dropped', async () => {
    const { file, files, recent } = start();
    await recent.add(file('gone.cuelane'));
    await expect(files.openRecent(file('gone.cuelane'))).rejects.toThrow('no longer there');
    expect(recent.files).toEqual([]);
  });
});
