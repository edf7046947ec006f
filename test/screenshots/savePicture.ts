import { execFileSync } from 'node:child_process';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { projectRoot } from '../../build/paths.js';

/** A palette of 256 colours halves the file, but shows in a wide gradient. */
const TO_PALETTE =
  'split[all][again];[all]palettegen=reserve_transparent=0[palette];[again][palette]paletteuse';

/** Writes what the window shows to `docs/images/NAME.png`. */
export async function savePicture(
  page: Page,
  name: string,
  { hasEveryColour = false } = {},
): Promise<void> {
  const file = path.join(projectRoot, 'docs/images', `${name}.png`);
  const filter = hasEveryColour ? ['-pix_fmt', 'rgb24'] : ['-vf', TO_PALETTE];
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', '-', ...filter, file], {
    input: await page.screenshot({ animations: 'disabled' }),
  });
}
