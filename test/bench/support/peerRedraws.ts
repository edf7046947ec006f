import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../../build/paths.js';
import type { Editor } from '../../e2e/harness/Editor';

declare const timelineModule: typeof import('animation-timeline-js');

/** Milliseconds for animation-timeline-js to redraw 100,000 keys: three frames at each zoom. */
export async function peerRedraws(
  editor: Editor,
  size: { width: number; height: number },
  zooms: readonly number[],
): Promise<number[][]> {
  const opened = editor.app.waitForEvent('window');
  await editor.app.evaluate(({ BrowserWindow }) =>
    new BrowserWindow({ width: 1440, height: 900 }).loadURL('about:blank'),
  );
  const page = await opened;
  const script = path.join(
    projectRoot,
    'node_modules/animation-timeline-js/lib/animation-timeline.min.js',
  );
  await page.addScriptTag({ content: fs.readFileSync(script, 'utf8') });
  const times = await page.evaluate(
    ({ width, height, zooms }) => {
      const [duration, stepPx] = [4_000_000, 100];
      const holder = document.body.appendChild(document.createElement('div'));
      holder.style.cssText = `position: relative; width: ${width}px; height: ${height}px`;
      const rows = Array.from({ length: 20 }, () => ({
        keyframes: Array.from({ length: 5000 }, (_, key) => ({ val: (key * duration) / 5000 })),
      }));
      const timeline = new timelineModule.Timeline({ id: holder }, { rows });
      const context = holder.querySelector('canvas')!.getContext('2d')!;
      return zooms.map((zoom) => {
        timeline.setOptions({ id: holder, stepPx, stepVal: (duration / zoom / width) * stepPx });
        context.getImageData(0, 0, 1, 1);
        return Array.from({ length: 3 }, () => {
          timeline.scrollLeft += 20;
          const started = performance.now();
          timeline._redrawInternal();
          context.getImageData(0, 0, 1, 1);
          return performance.now() - started;
        });
      });
    },
    { ...size, zooms },
  );
  await page.close();
  return times;
}
