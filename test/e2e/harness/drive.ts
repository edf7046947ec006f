import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { Editor } from './Editor';
import { NativeDialogs } from './NativeDialogs';
import prepareMachine from './prepareMachine';

/** The default export of a script for `npm run drive`. It is handed what a test would be. */
export type Script = (app: { editor: Editor; page: Page; dialogs: NativeDialogs }) => Promise<void>;

/** Launches the built app with `args`, runs the script against it, and ends it. */
export async function drive(script: Script, args: string[]): Promise<void> {
  const stopDisplay = await prepareMachine();
  const editor = new Editor();
  chooseDarkTheme(editor);
  try {
    const page = await editor.launch(...args);
    await script({ editor, page, dialogs: new NativeDialogs(editor) });
  } catch (error) {
    console.error(editor.output);
    throw error;
  } finally {
    for (const error of editor.pageErrors) console.error('Uncaught in a window:', error);
    await editor.dispose();
    stopDisplay?.();
  }
}

/** So that pictures come out the same on any desktop. */
function chooseDarkTheme({ userData }: Editor): void {
  fs.mkdirSync(userData, { recursive: true });
  fs.writeFileSync(path.join(userData, 'preferences.json'), JSON.stringify({ theme: 'dark' }));
}
