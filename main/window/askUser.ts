import { dialog, type BrowserWindow, type MessageBoxOptions } from 'electron';

/** Shows a warning in front of `window`, and resolves to the index of the button pressed. */
export async function askUser(window: BrowserWindow, question: MessageBoxOptions): Promise<number> {
  const style = { type: 'warning', noLink: true, normalizeAccessKeys: true } as const;
  return (await dialog.showMessageBox(window, { ...style, ...question })).response;
}

/** Resolves to whether the user pressed the button named `verb`. Enter and Escape both cancel. */
export async function confirmRisk(
  window: BrowserWindow,
  verb: string,
  question: Pick<MessageBoxOptions, 'title' | 'message' | 'detail'>,
): Promise<boolean> {
  const buttons = [`&${verb}`, 'Cancel'];
  return (await askUser(window, { ...question, buttons, defaultId: 1, cancelId: 1 })) === 0;
}
