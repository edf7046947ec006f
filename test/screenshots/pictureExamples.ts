import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../build/paths.js';
import type { Editor } from '../e2e/harness';
import type { Script } from '../e2e/harness/drive';
import { udpReceiver } from '../e2e/harness/receivers';
import { openStage } from '../e2e/harness/stage';
import { TimelinePage } from '../e2e/harness/TimelinePage';
import { savePicture } from './savePicture';

export const pictureExamples: Script = async ({ editor }) => {
  await pictureShow(editor);
  await pictureWelcome(editor);
  await pictureMap(editor);
  await pictureLesson(editor);
};

async function pictureShow(editor: Editor): Promise<void> {
  const page = await editor.launch(await copyOfShow(editor));
  const timeline = new TimelinePage(page);
  const loopStrip = page.getByRole('group', { name: 'Loop range' });
  await timeline.drag(await timeline.pointOn(loopStrip, 12), await timeline.pointOn(loopStrip, 36));
  await page.keyboard.press('ControlOrMeta+1');
  await timeline.seek(17);
  const cue = await timeline.pointAt(['Show cues', 25]);
  // By pointer, because a key would ring the lanes with the focus.
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await timeline.click(cue);
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await savePicture(page, 'editor', { hasEveryColour: true });
}

/** Its outputs go to a port of our own, so that no desk or lamp on this computer hears the show. */
async function copyOfShow(editor: Editor): Promise<string> {
  fs.cpSync(path.join(projectRoot, 'docs/examples'), editor.folder, { recursive: true });
  const show = JSON.parse(fs.readFileSync(editor.file('harbour-lights.cuelane'), 'utf8'));
  const { port } = await udpReceiver();
  for (const output of show.outputs) output.port = port;
  return editor.file('Harbour lights.cuelane', JSON.stringify(show));
}

async function pictureWelcome(editor: Editor): Promise<void> {
  // Recent files would show this computer's paths.
  fs.rmSync(path.join(editor.userData, 'recent-files.json'));
  const page = await editor.start();
  await page.getByRole('button', { name: 'Harbour lights' }).waitFor();
  await savePicture(page, 'welcome');
}

async function pictureMap(editor: Editor): Promise<void> {
  const { page } = editor;
  await editor.chooseMenu('View', 'Theme', 'Light');
  await page.getByRole('button', { name: 'Archipelago' }).click();
  await page.getByText('Press Space to').waitFor();
  await new TimelinePage(page).seek(11);
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await savePicture(page, 'map');
}

async function pictureLesson(editor: Editor): Promise<void> {
  const page = await editor.start();
  await page.getByRole('button', { name: 'Lighthouses' }).click();
  const stage = await openStage(editor);
  await stage.getByRole('button', { name: 'Start' }).click();
  await stage.getByRole('button', { name: 'A light in the dark' }).click({ timeout: 60_000 });
  await stage.getByRole('button', { name: /A light in the dark\s*Complete/ }).waitFor();
  await savePicture(stage, 'lesson');
}
