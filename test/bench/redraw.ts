import type { Editor } from '../e2e/harness/Editor';
import { boxOf, TimelinePage } from '../e2e/harness/TimelinePage';
import type { Measure } from './run';
import { generatedFile, openFile, SIZES, sizeText } from './support/openGenerated';
import { peerRedraws } from './support/peerRedraws';
import { median } from './support/statistics';

const NOTCHES_APART = 6;
/** A notch of the wheel zooms by 1.01 to the power of 30. */
const ZOOMS = [0, 1, 2, 3].map((level) => 1.01 ** (30 * NOTCHES_APART * level));

const ZOOM_IN = { ctrlKey: true, deltaY: -30 };
const TO_AND_FRO = [
  { deltaX: 20 },
  { ctrlKey: true, deltaY: -3 },
  { deltaX: -20 },
  { ctrlKey: true, deltaY: 3 },
];

/** Milliseconds from each turn of the wheel until the timeline's canvases hold their new pixels. */
function turnWheel({ page }: Editor, turns: WheelEventInit[]): Promise<number[]> {
  return new TimelinePage(page).lanes.evaluate(async (lanes, turns) => {
    const { x, y, width } = lanes.getBoundingClientRect();
    const place = { clientX: x + width / 2, clientY: y + 10, bubbles: true, cancelable: true };
    const canvases = [...lanes.closest('section')!.querySelectorAll('canvas')];
    const times: number[] = [];
    for (const turn of turns) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const started = performance.now();
      if (lanes.dispatchEvent(new WheelEvent('wheel', { ...place, ...turn }))) {
        throw new Error('The timeline ignored the wheel.');
      }
      // Svelte repaints in a microtask, and reading a pixel makes a canvas rasterise.
      await Promise.resolve();
      for (const canvas of canvases) canvas.getContext('2d')!.getImageData(0, 0, 1, 1);
      times.push(performance.now() - started);
    }
    return times;
  }, turns);
}

async function redraws(editor: Editor, items: number): Promise<number[]> {
  await openFile(editor, generatedFile(editor, items));
  const medians: number[] = [];
  while (medians.length < ZOOMS.length) {
    medians.push(median(await turnWheel(editor, Array(5).fill(TO_AND_FRO).flat())));
    await turnWheel(editor, Array(NOTCHES_APART).fill(ZOOM_IN));
  }
  return medians;
}

const measure: Measure = async ({ editor }) => {
  const page = await editor.launch();
  const small = await redraws(editor, SIZES[0]);
  const peer = await peerRedraws(editor, await boxOf(new TimelinePage(page).lanes), ZOOMS);
  const large = await redraws(editor, SIZES[1]);
  return [
    ...ZOOMS.map((zoom, level) => ({
      name: `Redraw at ${Math.round(zoom)}× zoom, ${sizeText(SIZES[0])}`,
      value: small[level]!,
      unit: 'ms',
      baseline: { name: 'animation-timeline-js', value: median(peer[level]!) },
      target: { ratio: 1 / 50 },
    })),
    {
      name: `Redraw at the slowest zoom, ${sizeText(SIZES[1])}`,
      value: Math.max(...large),
      unit: 'ms',
      baseline: { name: sizeText(SIZES[0]), value: Math.max(...small) },
      target: { ratio: 2 },
    },
  ];
};

export default measure;
