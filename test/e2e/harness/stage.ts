import type { Page } from '@playwright/test';
import type { Editor } from './Editor';

/** Opens the stage window from the preview, and resolves once the stage is in it. */
export async function openStage(editor: Editor): Promise<Page> {
  const opened = editor.app.waitForEvent('window');
  await editor.page.getByRole('button', { name: 'Open in window' }).click();
  const stage = await opened;
  await stage.getByRole('group', { name: 'Stage' }).waitFor();
  return stage;
}
