import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../../build/paths.js';
import { locateAsset } from '../../../main/assets/locate';
import { nameAssets } from '../../../main/assets/nameAssets';
import { Examples, installedExamples } from '../../../main/files/Examples';
import { ProjectFiles } from '../../../main/files/ProjectFiles';
import { readProjectFile } from '../../../main/files/readProjectFile';
import { RecentFiles } from '../../../main/files/RecentFiles';
import { Session } from '../../../main/Session';
import { EXAMPLE_IDS, EXAMPLES } from '../../../shared/ipc/welcome';
import { addTrack, execute, rethrow } from './edits';
import { scratchFolder } from './scratchFolder';

const SOURCE = path.join(projectRoot, 'docs/examples');

/** An editor whose user saves as “Mine”, and cancels when asked about edits. */
function start() {
  const file = scratchFolder();
  fs.cpSync(SOURCE, file('installed'), { recursive: true });
  const session = new Session(rethrow);
  const recent = new RecentFiles(file('recent.json'), () => {});
  const suggestions = [];
  const dialogs = {
    chooseToWrite: async (_, suggestion) => (suggestions.push(suggestion), file('Mine.cuelane')),
    askAboutEdits: async () => 'cancel',
  };
  const window = { notify() {}, finishTyping: async () => {} };
  const examples = new Examples(file('installed'), file('lent'));
  const files = new ProjectFiles(session, dialogs, recent, window, () => {}, examples);
  const remove = (folder) => fs.rmSync(file(folder), { recursive: true });
  return { file, files, session, recent, suggestions, remove };
}

async function expectWhole(project) {
  const located = await Promise.all(project.assets.map((asset) => locateAsset(project, asset)));
  expect(located.length).toBeGreaterThan(0);
  expect(located.filter(({ isFound }) => !isFound)).toEqual([]);
  return located.map((found) => found.path);
}

test.each(EXAMPLE_IDS)('the %s has no warning, and sends only to this computer', async (id) => {
  const { project, warnings } = await readProjectFile(path.join(SOURCE, EXAMPLES[id].file));
  expect(warnings).toEqual([]);
  expect(project.outputs.filter(({ host }) => host !== '127.0.0.1')).toEqual([]);
  await expectWhole(project);
});

test.each(EXAMPLE_IDS)('a copy of the %s outlives the app, saved or not', async (id) => {
  const { file, files, session, recent, suggestions, remove } = start();
  await files.openExample(id);
  expect(session.state).toMatchObject({ name: EXAMPLES[id].name, edited: false });
  expect([session.source, recent.files]).toEqual([undefined, []]);
  remove('installed');
  await expectWhole(session.document.index.project);

  session.setShowLock(true);
  await files.save();
  await files.save();
  expect(suggestions).toEqual([`${EXAMPLES[id].name}.cuelane`]);
  remove('lent');
  const paths = await expectWhole((await readProjectFile(file('Mine.cuelane'))).project);
  expect(fs.readdirSync(file('Mine assets'))).toHaveLength(paths.length);
});

test('a file that the user added to an example stays where it is', async () => {
  const { file, files, session } = start();
  await files.openExample('show');
  const own = fs.realpathSync(file('own.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>'));
  const assets = await nameAssets(session.document.index.project, [own]);
  execute(session.document, { type: 'addAssets', assets });
  await files.save();
  expect(await expectWhole((await readProjectFile(file('Mine.cuelane'))).project)).toContain(own);
});

test('an example does not replace edits that the user keeps', async () => {
  const { files, session } = start();
  addTrack(session.document);
  expect(await files.openExample('map')).toBe(false);
  expect(session.state).toMatchObject({ name: 'Untitled', edited: true });
});

test.each([
  ['/app/dist/main', '/app/dist/examples'],
  ['/app/resources/app.asar/main', '/app/resources/app.asar.unpacked/examples'],
])('main in %s finds the examples in %s', (main, examples) => {
  expect(installedExamples(main)).toBe(path.normalize(examples));
});
