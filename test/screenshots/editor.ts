// Takes the README's picture. Run it with `npm run screenshots`.
import path from 'node:path';
import { projectRoot } from '../../build/paths.js';
import type { Script } from '../e2e/harness/drive';
import { TimelinePage } from '../e2e/harness/TimelinePage';

const takePicture: Script = async ({ editor }) => {
  const page = await editor.launch(path.join(projectRoot, 'docs/examples/harbour-lights.cuelane'));
  const timeline = new TimelinePage(page);
  const loopStrip = page.getByRole('group', { name: 'Loop range' });
  await timeline.drag(await timeline.pointOn(loopStrip, 12), await timeline.pointOn(loopStrip, 36));
  await timeline.seek(17);
  await timeline.click(['Show cues', 25]);
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await page.screenshot({ path: path.join(projectRoot, 'docs/images/editor.png') });
};

export default takePicture;
