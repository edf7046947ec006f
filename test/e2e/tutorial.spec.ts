import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../build/paths.js';
import { expect, test } from './harness';
import { udpReceiver } from './harness/receivers';
import { tutorialSteps } from './tutorialSteps';

const inDocs = (name) => fs.readFileSync(path.join(projectRoot, 'docs', name), 'utf8');

test('the tutorial’s steps make the show that it goes on to play', async ({ editor, dialogs }) => {
  const desk = await udpReceiver();
  const taken = [];
  for await (const step of tutorialSteps({ editor, dialogs, deskPort: desk.port })) {
    taken.push(step);
  }

  expect(taken).toEqual(inDocs('tutorial.md').match(/(?<=^## \d\. ).*/gm));
  expect(desk.datagrams.map(String)).toEqual(['/lamp/on\0\0\0\0,\0\0\0']);
  const exported = editor.file('evening.json');
  await expect.poll(() => fs.existsSync(exported)).toBe(true);
  const expected = JSON.parse(inDocs('evening.json'));
  expected.outputs[0].port = desk.port;
  expect(JSON.parse(fs.readFileSync(exported, 'utf8'))).toEqual(expected);
});
