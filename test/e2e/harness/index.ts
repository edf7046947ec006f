import { test as base, expect, type Page, type TestInfo } from '@playwright/test';
import { Editor } from './Editor';
import { NativeDialogs } from './NativeDialogs';
import { hasX11 } from './x11';

export { expect };
export type { Editor, NativeDialogs };

interface Fixtures {
  /** The app, not yet launched. An uncaught error in any of its windows fails the test. */
  editor: Editor;
  /** The window of `editor`, launched with no arguments. */
  page: Page;
  /** Asking for this skips the test where the dialogs cannot be driven. */
  dialogs: NativeDialogs;
}

export const test = base.extend<Fixtures>({
  editor: async ({}, use, testInfo) => {
    const editor = new Editor();
    await use(editor);
    const hasFailed = testInfo.status !== testInfo.expectedStatus || editor.pageErrors.length > 0;
    if (hasFailed) await attachEvidence(editor, testInfo);
    await editor.dispose();
    const errors = editor.pageErrors.map((error) => error.stack || error.message);
    expect(errors, 'errors left uncaught in a window').toEqual([]);
  },

  page: async ({ editor }, use) => use(await editor.launch()),

  dialogs: async ({ editor }, use, testInfo) => {
    testInfo.skip(!hasX11(), 'Native dialogs are driven with xdotool, which needs X11.');
    await use(new NativeDialogs(editor));
  },
});

async function attachEvidence(editor: Editor, testInfo: TestInfo): Promise<void> {
  await testInfo.attach('app output', { body: editor.output });
  const path = testInfo.outputPath('window.png');
  try {
    await editor.page.screenshot({ path, timeout: 3000 });
    await testInfo.attach('window', { path });
  } catch {
    // The window has closed or hangs, and the test's own failure says more about that.
  }
}
