import { dialog, type BrowserWindow, type MessageBoxOptions } from 'electron';

/** Shows a warning in front of `window`, and resolves to the index of the button pressed. */
export async function askUser(window: BrowserWindow, question: MessageBoxOptions): Promise<number> {
  const style = { type: 'warning', noLink: true, normalizeAccessKeys: true } as const;
  return (await dialog.showMessageBox(window, { ...style, ...question })).response;
}
