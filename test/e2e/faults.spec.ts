import { expect, test } from './harness';
import { udpReceiver } from './harness/receivers';
import { openStage } from './harness/stage';

const CUES_A_SECOND = 10;

/** Plays a minute of numbered OSC cues to a receiver on this computer. */
async function playShow(editor) {
  const { port, datagrams } = await udpReceiver();
  const items = Array.from({ length: 60 * CUES_A_SECOND }, (_, number) => ({
    time: number / CUES_A_SECOND,
    actions: [{ type: 'osc', output: 'desk', address: `/${number}` }],
  }));
  const outputs = [{ id: 'desk', protocol: 'osc', port }];
  const tracks = [{ kind: 'cues', name: 'Count', items }];
  const show = { format: 'cuelane-sequence', version: 1, name: 'Show', outputs, tracks };
  const page = await editor.launch(editor.file('show.json', JSON.stringify(show)));
  await expect(page.getByRole('listitem', { name: 'Count', exact: true })).toBeVisible();
  const heard = () => datagrams.map((datagram) => parseInt(datagram.toString().slice(1)));
  const playbackPid = async () => {
    const all = await editor.app.evaluate(({ app }) => app.getAppMetrics());
    return all.find(({ name }) => name === 'Cuelane Playback').pid;
  };
  const goesOn = () => {
    const count = heard().length;
    return expect.poll(() => heard().length, { timeout: 10_000 }).toBeGreaterThan(count + 3);
  };
  await page.keyboard.press('Space');
  await goesOn();
  return { page, heard, playbackPid, goesOn };
}

test('the show outlives its playback process and its window', async ({ editor }) => {
  const { page, heard, playbackPid, goesOn } = await playShow(editor);
  const restarts = page.getByRole('alert').filter({ hasText: 'Playback failed and was restarted' });

  await test.step('killed, playback carries on and names what it may have missed', async () => {
    process.kill(await playbackPid(), 'SIGKILL');
    await expect(restarts).toContainText(/playing on at .* Cues from .* may have been missed/);
    await goesOn();
  });

  await test.step('outputs that were off stay off', async () => {
    await page.getByText('Outputs live').click();
    await expect(page.getByText('Outputs off')).toBeVisible();
    process.kill(await playbackPid(), 'SIGKILL');
    const count = heard().length;
    await expect(restarts.last()).toContainText('Outputs are still off');
    expect(heard()).toHaveLength(count);
    await page.getByText('Outputs off').click();
    await restarts.first().getByRole('button', { name: 'Dismiss' }).click();
    await goesOn();
  });

  await test.step('it carries on when the window dies with it', async () => {
    const window = await editor.app.browserWindow(page);
    const pagePid = await window.evaluate(({ webContents }) => webContents.getOSProcessId());
    for (const pid of [await playbackPid(), pagePid]) process.kill(pid, 'SIGKILL');
    await goesOn();
    await goesOn();
    const shown = () =>
      window.evaluate(({ webContents }) =>
        webContents.isLoading() || webContents.isCrashed()
          ? ''
          : webContents.executeJavaScript('document.body.innerText'),
      );
    await expect.poll(shown).toContain('The window failed');
    expect((await shown()).match(/Playback failed and was restarted/g)).toHaveLength(2);
    expect(await shown()).toContain('Outputs are still off');
  });

  expect(heard()).toEqual([...new Set(heard())].sort((a, b) => a - b));
});

test('a frozen playback process and a frozen window are both replaced', async ({ editor }) => {
  test.skip(process.platform === 'win32', 'Windows has no SIGSTOP.');
  const { page, heard, playbackPid, goesOn } = await playShow(editor);
  const stage = await editor.app.browserWindow(await openStage(editor));
  await stage.evaluate(({ webContents }) => void webContents.executeJavaScript('for (;;);'));
  process.kill(await playbackPid(), 'SIGSTOP');

  for (const news of ['Playback failed and was restarted', 'The stage failed and was reloaded']) {
    await expect(page.getByRole('alert').filter({ hasText: news })).toBeVisible({
      timeout: 30_000,
    });
  }
  await goesOn();
  expect(heard()).toEqual([...new Set(heard())].sort((a, b) => a - b));
  const hasStage = ({ webContents }) =>
    webContents.executeJavaScript('document.querySelector("[aria-label=Stage]") !== null');
  await expect.poll(() => stage.evaluate(hasStage)).toBe(true);
});

test('the computer stays awake for a show, and sleep pauses it', async ({ editor }) => {
  test.skip(process.platform === 'win32', 'Windows has no SIGSTOP.');
  const { page, heard, playbackPid, goesOn } = await playShow(editor);
  const isKeptAwake = () =>
    editor.app.evaluate(({ powerSaveBlocker }) =>
      [0, 1, 2].some((id) => powerSaveBlocker.isStarted(id)),
    );
  expect(await isKeptAwake()).toBe(true);

  await editor.app.evaluate(({ powerMonitor }) => powerMonitor.emit('suspend'));
  await expect(page.getByRole('alert')).toContainText('went to sleep, so the show is paused');
  await expect.poll(isKeptAwake).toBe(false);
  await page.keyboard.press('Space');
  await goesOn();

  const pid = await playbackPid();
  process.kill(pid, 'SIGSTOP');
  await new Promise((resolve) => setTimeout(resolve, 10_200));
  const count = heard().length;
  process.kill(pid, 'SIGCONT');
  await expect(page.getByRole('alert').filter({ hasText: 'stood still for' })).toBeVisible();
  expect(heard().length).toBeLessThanOrEqual(count + 1);
  await page.keyboard.press('Space');
  await goesOn();
  expect(heard()).toEqual([...heard().keys()]);
});
