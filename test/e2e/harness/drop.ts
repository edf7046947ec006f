import { expect, type Page } from '@playwright/test';

/** Drags files from outside onto the middle of the window, and lets go. */
export async function drop(page: Page, ...files: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  const send = (type: 'dragEnter' | 'dragOver' | 'drop'): Promise<unknown> =>
    session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  await send('dragEnter');
  await expect(page.getByText('Drop to open')).toBeVisible();
  await send('dragOver');
  await send('drop');
  await expect(page.getByText('Drop to open')).toBeHidden();
}
