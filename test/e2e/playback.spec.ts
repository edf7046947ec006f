import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from './harness';

const BLOCK_MS = 2000;

const track = (name, ...items) => ({ name, kind: 'cues', items });
const cue = (time, label, duration?) => ({ time, label, duration });
const sequence = (name, tracks, settings = {}) => ({ id: name, name, tracks, ...settings });

const BEATS = ['1', '2', '3', '4', '5'];
const PROJECT = JSON.stringify({
  format: 'cuelane-project',
  version: 1,
  sequences: [
    sequence('Beats', [track('Beat', ...BEATS.map((label, beat) => cue(beat * 0.4, label)))]),
    sequence('Slow', [track('Far', cue(0, 'Near'), cue(12, 'Far'))]),
    sequence('Verse', [track('Song', cue(0, 'In'), cue(0.2, 'Middle'), cue(0.4, 'Out'))], {
      loopRange: { from: 0, to: 0.4 },
    }),
    sequence('Mix', [
      track('Lights', cue(0, 'Wash', 600)),
      track('Sound', cue(0, 'Bell')),
      track('Video', cue(0, 'Clip')),
    ]),
    sequence('Edits', [track('Live', cue(0, 'Start'), cue(8, 'Kept'), cue(9, 'Last'))]),
  ],
});

/** The editor as its operator works it, with the monitor on show. */
async function start(editor) {
  const page = await editor.launch(editor.file('Show.cuelane', PROJECT));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const monitor = page.getByRole('grid', { name: 'What has fired' });
  const rows = () =>
    monitor
      .getByRole('row')
      .evaluateAll((all) => all.map((row) => [...row.children].map((c) => c.textContent.trim())));
  const fired = async () => (await rows()).map(([, type, label]) => `${type} ${label}`.trim());

  await expect(page.getByRole('listitem', { name: 'Beat', exact: true })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+2');
  return {
    page,
    button,
    fired,
    press: (key) => page.keyboard.press(key),
    expectFired: (...all) => expect.poll(fired, { timeout: 10_000 }).toEqual(all),
    worstLatenessMs: async () => Math.max(...(await rows()).map((row) => parseFloat(row.at(-1)))),
    switchOn: async (name, control) => {
      const header = page.getByRole('listitem', { name, exact: true });
      await header.getByRole('button', { name: control }).click();
      await expect(header.getByRole('button', { name: control, pressed: true })).toBeVisible();
    },
    async setRate(rate) {
      await page.getByLabel('Playback rate').click();
      await page.getByRole('menu').getByText(rate, { exact: true }).click();
      await expect(page.getByLabel('Playback rate')).toHaveText(rate);
      await expect(page.getByRole('menu')).toBeHidden();
    },
    /** Stops at the start of a sequence, with an empty monitor. */
    async standBy(name) {
      await button('Stop').click();
      await page.getByRole('navigation').getByRole('button', { name }).click();
      await expect(button('Play')).toBeVisible();
      if (await button('Clear').isEnabled()) await button('Clear').click();
    },
  };
}

async function playbackPid(editor) {
  const all = await editor.app.evaluate(({ app }) => app.getAppMetrics());
  return all.find(({ name }) => name === 'Cuelane Playback').pid;
}

/** Nanoseconds that its main thread has run for. Electron's own figure rounds light work to 0. */
function cpuTimeOf(pid) {
  return parseInt(fs.readFileSync(`/proc/${pid}/schedstat`, 'utf8'));
}

test('playback keeps time whatever befalls the other processes', async ({ editor }) => {
  const show = await start(editor);
  const { page, press, button } = show;
  const window = await editor.app.browserWindow(page);
  const isMinimised = () => window.evaluate((native) => native.isMinimized());

  const spin = `for (const end = Date.now() + ${BLOCK_MS}; Date.now() < end; );`;
  const hindrances = {
    'main is blocked': () => editor.app.evaluate(spin),
    'the window is blocked': () => page.evaluate(spin),
    'the window is minimised': async () => {
      await window.evaluate((native) => native.minimize());
      await expect.poll(isMinimised).toBe(true);
      await setTimeout(BLOCK_MS);
      await window.evaluate((native) => native.restore());
    },
  };
  for (const [name, hinder] of Object.entries(hindrances)) {
    await test.step(`every cue fires in its turn while ${name}`, async () => {
      await show.standBy('Beats');
      await press('Space');
      await hinder();
      await show.expectFired(...BEATS.map((label) => `Cue ${label}`), 'Finish');
      expect(await show.worstLatenessMs()).toBeLessThan(BLOCK_MS / 3);
    });
  }

  await test.step('paused, it uses no CPU', async (step) => {
    step.skip(!fs.existsSync('/proc/self/schedstat'), 'Only Linux tells exact CPU time.');
    const pid = await playbackPid(editor);
    await show.standBy('Slow');
    const beforePlaying = cpuTimeOf(pid);
    await press('Space');
    await show.expectFired('Cue Near');
    await press('Space');
    await expect(button('Play')).toBeVisible();
    expect(cpuTimeOf(pid)).toBeGreaterThan(beforePlaying);
    // The garbage collector may still tidy up, so this waits for a second that is wholly quiet.
    const usedInASecond = async () => {
      const before = cpuTimeOf(pid);
      await setTimeout(1000);
      return cpuTimeOf(pid) - before;
    };
    await expect.poll(usedInASecond, { timeout: 10_000 }).toBe(0);
  });

  await test.step('killed, it comes back with the same sequence, rate and looping', async () => {
    await show.standBy('Verse');
    await show.setRate('2.0×');
    await press('l');
    await expect(button('Loop')).toHaveAttribute('aria-pressed', 'true');
    process.kill(await playbackPid(editor), 'SIGKILL');
    await expect(page.getByRole('alert')).toContainText('Playback failed and was restarted');

    await press('Space');
    await expect.poll(async () => (await show.fired()).length).toBeGreaterThan(3);
    expect(new Set(await show.fired())).toEqual(new Set(['Cue In', 'Cue Middle']));
    await expect(page.getByLabel('Playback rate')).toHaveText('2.0×');
  });

  await test.step('a window that is killed comes back to the show, still playing', async () => {
    process.kill(await window.evaluate((native) => native.webContents.getOSProcessId()), 'SIGKILL');
    // Playwright lets go of a page that has crashed, so main reads the new one.
    const shown = () =>
      editor.app.evaluate(({ BrowserWindow }) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        if (webContents.isCrashed() || webContents.isLoading()) return '';
        const reading = webContents.executeJavaScript('document.body.innerHTML');
        return Promise.race([reading, new Promise((done) => global.setTimeout(done, 1000, ''))]);
      });
    await expect.poll(shown, { timeout: 15_000 }).toContain('aria-label="Song"');
    expect(await shown()).toContain('aria-label="Pause"');
    expect(await shown()).toContain('The window failed and was reloaded');
  });
});

test('the transport, the tracks’ switches and edits decide what fires', async ({ editor }) => {
  const show = await start(editor);
  const { page, press, button, expectFired } = show;

  await test.step('at 16×, twelve seconds pass in less than half that', async () => {
    await show.standBy('Slow');
    await show.setRate('16.0×');
    await button('Play').click();
    await expect.poll(show.fired, { timeout: 6000 }).toEqual(['Cue Near', 'Cue Far', 'Finish']);
    await show.setRate('1.0×');
  });

  await test.step('a loop range repeats, and leaves out the cue on its end', async () => {
    await show.standBy('Verse');
    await button('Loop').click();
    await press('Space');
    await expect.poll(async () => (await show.fired()).length).toBeGreaterThan(4);
    await button('Stop').click();
    expect((await show.fired()).join()).toMatch(/^(Cue Middle,)?(Cue In,Cue Middle,?)+(Cue In)?$/);
    await button('Loop').click();
  });

  await test.step('a muted track is silent, and Stop ends an open range', async () => {
    await show.standBy('Mix');
    await show.switchOn('Sound', 'Mute');
    await press('Space');
    await expectFired('Begin Wash', 'Cue Clip');
    await press('.');
    await expectFired('Begin Wash', 'Cue Clip', 'End Wash');
  });

  await test.step('a solo track plays alone', async () => {
    await show.standBy('Mix');
    await show.switchOn('Video', 'Solo');
    await press('Space');
    await expectFired('Cue Clip');
  });

  await test.step('an edit ahead of the playhead fires, and an undone one does not', async () => {
    const copies = page.getByRole('listitem', { name: /Live/ });
    const duplicate = () => expect(() => editor.chooseMenu('Track', 'Duplicate Track')).toPass();
    await show.standBy('Edits');
    await show.setRate('0.05×');
    await button('Play').click();
    await expectFired('Cue Start');
    await page.getByRole('listitem', { name: 'Live' }).getByText('Live').click();
    await duplicate();
    await expect(copies).toHaveCount(2);
    await duplicate();
    await expect(copies).toHaveCount(3);
    await press('ControlOrMeta+z');
    await expect(copies).toHaveCount(2);
    await show.setRate('16.0×');
    await expectFired('Cue Start', 'Cue Kept', 'Cue Kept', 'Cue Last', 'Cue Last', 'Finish');
  });

  await test.step('show lock refuses an edit and an undo, and says why', async () => {
    const refusal = page.getByRole('alert').filter({ hasText: 'Show lock is on' });
    await press('ControlOrMeta+Shift+l');
    for (const key of ['ControlOrMeta+t', 'ControlOrMeta+z']) {
      await press(key);
      await refusal.getByRole('button', { name: 'Dismiss' }).click();
      await expect(page.getByRole('button', { name: 'Solo', exact: true })).toHaveCount(2);
    }
    await press('ControlOrMeta+Shift+l');
    await press('ControlOrMeta+z');
    await expect(page.getByRole('button', { name: 'Solo', exact: true })).toHaveCount(1);
  });

  await test.step('once playback has died for good, the window shows it stopped', async () => {
    await show.standBy('Slow');
    await show.setRate('0.05×');
    await button('Play').click();
    await expect(button('Pause')).toBeVisible();
    const notice = page.getByRole('alert').filter({ hasText: 'Playback keeps failing' });
    await expect(async () => {
      if (!(await notice.isVisible())) process.kill(await playbackPid(editor), 'SIGKILL');
      expect(await notice.isVisible()).toBe(true);
    }).toPass({ intervals: [100] });
    await expect(button('Play')).toBeVisible();
  });
});
