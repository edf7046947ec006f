import fs from 'node:fs';
import { expect, test } from './harness';
import { expectCues } from './harness/sketches';
import { TimelinePage } from './harness/TimelinePage';

test('a show is laid out, played, saved, reopened and exported', async ({
  editor,
  page,
  dialogs,
}) => {
  const timeline = new TimelinePage(page);
  const { keyboard } = page;
  const project = editor.file('Harbour.cuelane');
  const exported = editor.file('opening.json');
  const finished = 'Lights/House out@0 Sound/Storm@2+4 Sound/Bell@4 Lights/Blackout@8';
  const name = async (text: string) => {
    await keyboard.press('F2');
    await expect(page.getByRole('textbox', { name: /^(Name|Label)$/ })).toBeFocused();
    await keyboard.type(text);
    await keyboard.press('Enter');
  };

  await test.step('add and name tracks', async () => {
    await expect(page.getByText('Start with a track')).toBeVisible();
    await page.getByRole('button', { name: 'Add a cue track' }).click();
    await name('Lights');
    await keyboard.press('ControlOrMeta+t');
    await name('Sound');
    await expect(page.getByText('Now add a cue')).toBeVisible();
  });

  await test.step('add and name cues', async () => {
    await timeline.doubleClick(['Lights', 0]);
    await name('House out');
    await timeline.doubleClick(['Lights', 20]);
    await name('Blackout');
    await timeline.drag(['Lights', 10], ['Lights', 13], { clickCount: 2 });
    await name('Storm');
    await expectCues(page, 'Lights/House out@0 Lights/Storm@10+3 Lights/Blackout@20');
  });

  await test.step('drag them', async () => {
    await timeline.drag(['Lights', 11], ['Sound', 3]);
    await expectCues(page, 'Lights/House out@0 Sound/Storm@2+3 Lights/Blackout@20');
    await timeline.drag(['Sound', 4.95], ['Sound', 6]);
    await expectCues(page, 'Lights/House out@0 Sound/Storm@2+4 Lights/Blackout@20');
    await timeline.drag(['Lights', 20], ['Lights', 8]);
    await expectCues(page, 'Lights/House out@0 Sound/Storm@2+4 Lights/Blackout@8');
  });

  await test.step('scrub, and drop a cue at the playhead', async () => {
    const { ruler } = timeline;
    await timeline.drag(await timeline.pointOn(ruler, 1), await timeline.pointOn(ruler, 5.9));
    await expect(timeline.playhead).toHaveText('00:06.000');
    await timeline.seek(4);
    await timeline.click(['Sound', 15]);
    await keyboard.press('m');
    await name('Bell');
    await expectCues(page, finished);
  });

  await test.step('delete too much, and undo', async () => {
    await keyboard.press('ControlOrMeta+a');
    await keyboard.press('Delete');
    await expectCues(page, '');
    await keyboard.press('ControlOrMeta+z');
    await expectCues(page, finished);
    await expect(timeline.statusBar).toContainText('4 cues selected');
  });

  await test.step('play, and read what fired', async () => {
    await page.getByRole('button', { name: 'Stop' }).click();
    await expect(timeline.playhead).toHaveText('00:00.000');
    await page.getByLabel('Playback rate').click();
    await page.getByRole('menuitemcheckbox', { name: '8.0×' }).click();
    await page.getByRole('tab', { name: 'Monitor' }).click();
    await page.getByRole('button', { name: 'Clear', exact: true }).click();
    await keyboard.press('Space');
    const fired = page.getByRole('grid', { name: 'What has fired' }).getByRole('row');
    await expect(fired).toHaveText([
      /^00:00.000 Cue\s+House out Lights/,
      /^00:02.000 Begin\s+Storm Sound/,
      /^00:04.000 Cue\s+Bell Sound/,
      /^00:06.000 End\s+Storm Sound/,
      /^00:08.000 Cue\s+Blackout Lights/,
      /^00:08.000 Finish/,
    ]);
  });

  await test.step('save', async () => {
    await keyboard.press('ControlOrMeta+s');
    await dialogs.chooseFile('Save As', project);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Harbour');
  });

  await test.step('start again, reopen and export', async () => {
    const reopened = await editor.launch();
    await reopened.getByRole('button', { name: 'Open a project…' }).click();
    await dialogs.chooseFile('Open', project);
    await reopened.getByRole('tab', { name: 'Cue list' }).click();
    await expectCues(reopened, finished);
    await reopened.getByRole('button', { name: 'Export' }).click();
    await dialogs.chooseFile('Export', exported);
    await expect.poll(() => fs.existsSync(exported)).toBe(true);
    expect(JSON.parse(fs.readFileSync(exported, 'utf8'))).toEqual({
      format: 'cuelane-sequence',
      version: 1,
      id: 'main',
      name: 'Sequence 1',
      loops: 1,
      tracks: [
        {
          name: 'Lights',
          kind: 'cues',
          items: [
            { id: '3', time: 0, label: 'House out' },
            { id: '4', time: 8, label: 'Blackout' },
          ],
        },
        {
          name: 'Sound',
          kind: 'cues',
          items: [
            { id: '5', time: 2, duration: 4, label: 'Storm' },
            { id: '6', time: 4, label: 'Bell' },
          ],
        },
      ],
    });
  });
});
