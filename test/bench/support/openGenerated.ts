import type { Editor } from '../../e2e/harness/Editor';
import { TimelinePage } from '../../e2e/harness/TimelinePage';
import { generateProject } from './generateProject';

export const SIZES = [100_000, 1_000_000] as const;

export function sizeText(items: number): string {
  return `${items.toLocaleString('en-GB')} items`;
}

export function generatedFile(editor: Editor, items: number): string {
  return editor.file(`${items}.cuelane`, generateProject(items));
}

/** Opens a file in the running editor, which has no unsaved edits, and waits until it is drawn. */
export async function openFile({ page }: Editor, path: string): Promise<void> {
  await new TimelinePage(page).lanes.waitFor();
  const reply = await page.evaluate((path) => window.cuelane.request('open', { path }), path);
  if (!reply.ok) throw new Error(reply.message);
  await new TimelinePage(page).header('Track 1').waitFor({ timeout: 120_000 });
  await page
    .getByRole('status', { name: 'Opening' })
    .waitFor({ state: 'detached', timeout: 120_000 });
}
