import { setTimeout } from 'node:timers/promises';
import { expect } from '@playwright/test';
import type { Editor } from './Editor';
import {
  aimAtFocus,
  findWindows,
  focus,
  focusedWindow,
  pressKeys,
  readClipboard,
  titleOf,
  writeClipboard,
  type WindowId,
} from './x11';

const PATIENCE = { timeout: 15_000, intervals: [50, 100] };
const PASTE_MS = 200;
const KEY_REPEAT_MS = 500;

/**
 * Works the real GTK dialogs from the keyboard. Each method waits for its dialog to open, and
 * resolves once it has closed. The app must:
 *
 * - pass a `title` to every dialog, because they are found by their exact title;
 * - use the asynchronous `dialog` functions, because the others block Playwright's calls to main;
 * - make each message box button's first letter its mnemonic, with `normalizeAccessKeys: true` and
 *   labels such as `&Save` and `&Don't Save`. GTK does that itself for OK and Cancel.
 */
export class NativeDialogs {
  constructor(private readonly editor: Pick<Editor, 'pid'>) {}

  /**
   * Enters an absolute path in an open or save dialog, and agrees to replace an existing file.
   * Overwrites the clipboard.
   */
  async chooseFile(title: string, file: string): Promise<void> {
    const dialog = await this.focusDialog(title);
    await pressKeys('ctrl+l');
    await this.fillPathField(file);
    await this.pressUntilClosed('Return', dialog, title);
  }

  /** Presses a message box's button, named as it reads on screen. */
  async answer(title: string, button: string): Promise<void> {
    const mnemonic = `alt+${button.charAt(0).toLowerCase()}`;
    await this.pressUntilClosed(mnemonic, await this.focusDialog(title), title);
  }

  /** The titles of the app's visible windows, dialogs included. */
  async titles(): Promise<string[]> {
    return Promise.all((await findWindows(this.editor.pid)).map(titleOf));
  }

  private async focusDialog(title: string): Promise<WindowId> {
    let dialog = '';
    await expect(async () => {
      [dialog = ''] = await findWindows(this.editor.pid, title);
      if (!dialog) throw new Error(`No "${title}" among ${JSON.stringify(await this.titles())}.`);
      await focus(dialog);
      expect(await focusedWindow(), `"${title}" takes the focus`).toBe(dialog);
    }).toPass(PATIENCE);
    return dialog;
  }

  /**
   * Pastes, because typing garbles letters beyond ASCII. GTK would complete the path to a longer
   * name in the same folder, so it arrives with a spare character that matches none. Copying the
   * field back proves what it holds.
   */
  private async fillPathField(file: string): Promise<void> {
    await expect(async () => {
      writeClipboard(`${file}*`);
      await pressKeys('ctrl+a', 'ctrl+v');
      await setTimeout(PASTE_MS);
      await pressKeys('BackSpace', 'ctrl+a', 'ctrl+c');
      await expect.poll(readClipboard, { timeout: 2000 }).toBe(file);
    }).toPass(PATIENCE);
  }

  /** GTK ignores Return until it has looked at a new path, and wants another to replace a file. */
  private async pressUntilClosed(key: string, dialog: WindowId, title: string): Promise<void> {
    let pressedAt = 0;
    await expect(async () => {
      // Aimed first, so that a repeat goes to the dialog or its question, and never to the editor.
      const pressAgain = await aimAtFocus();
      if (!(await findWindows(this.editor.pid)).includes(dialog)) return;
      if (Date.now() - pressedAt > KEY_REPEAT_MS) {
        await (pressedAt === 0 ? pressKeys(key) : pressAgain(key));
        pressedAt = Date.now();
      }
      throw new Error(`"${title}" is still open after ${key}.`);
    }).toPass(PATIENCE);
  }
}
