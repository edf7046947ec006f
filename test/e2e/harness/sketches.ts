import { expect, type Page } from '@playwright/test';
import type { Editor } from './Editor';
import { secondsIn, TimelinePage } from './TimelinePage';

type TrackSketch = string | { readonly cues: string; readonly [setting: string]: unknown };

/** Launches with these tracks, by name. `A@1 B@3+2` is a point at 1 s and a range of 2 s at 3 s. */
export async function openSketch(
  editor: Editor,
  sketches: Record<string, TrackSketch>,
  duration = 20,
): Promise<{ page: Page; timeline: TimelinePage }> {
  const tracks = Object.entries(sketches).map(([name, sketch]) => {
    const { cues, ...settings } = typeof sketch === 'string' ? { cues: sketch } : sketch;
    const items = [...cues.matchAll(/(\S+)@([\d.]+)\+?([\d.]*)/g)].map(
      ([, label, time, length]) => ({
        label,
        time: Number(time),
        duration: Number(length),
      }),
    );
    return { name, kind: 'cues', ...settings, items };
  });
  const sequences = [{ name: 'Sketch', duration, tracks }];
  const project = { format: 'cuelane-project', version: 1, sequences };
  const page = await editor.launch(editor.file('sketch.cuelane', JSON.stringify(project)));
  const timeline = new TimelinePage(page);
  await expect(timeline.headers).toHaveCount(tracks.length);
  return { page, timeline };
}

/** Waits until the cue list reads like `Lights/A@1 Sound/B@3+2`. Its rows must all be in view. */
export async function expectCues(page: Page, sketch: string): Promise<void> {
  await expect.poll(() => listedCues(page)).toBe(sketch);
}

export async function listedCues(page: Page): Promise<string> {
  const rows = await page
    .getByRole('grid', { name: 'Cues' })
    .getByRole('row')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent?.trim() ?? '')),
    );
  const cues = rows.map(([, time = '', label, track, length = '']) => {
    // The next cue shows a countdown in place of its duration.
    const duration = /^\d/.test(length) ? `+${secondsIn(length)}` : '';
    return `${track}/${label}@${secondsIn(time)}${duration}`;
  });
  return cues.join(' ');
}
