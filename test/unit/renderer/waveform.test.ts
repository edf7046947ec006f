import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { swingIn } from '../../../renderer/sound/waveform/peaks';
import { scan } from '../../../renderer/sound/waveform/scan';
import { Waveform } from '../../../renderer/sound/waveform/Waveform';
import { checkLaw } from '../support/laws';

const FRAMES = 200_000;

/** A frame lasts a microsecond. The left is silent but for one frame, and the right is at -0.25. */
function fileWithClickAt(click, block = 1152) {
  const pcmOf = (from, to) => {
    const left = new Float32Array(to - from);
    left[click - from] = 1;
    return [left, new Float32Array(to - from).fill(-0.25)];
  };
  return {
    duration: FRAMES,
    frames: FRAMES,
    sampleRate: 1e6,
    read: vi.fn(async (from, to) => pcmOf(from, to)),
    async *stream() {
      for (let frame = 0; frame < FRAMES; frame += block) {
        yield { frame, pcm: pcmOf(frame, Math.min(FRAMES, frame + block)) };
      }
    },
  };
}

test('a click shows at every zoom, and only near where it is', async () => {
  const { pyramid } = await scan(fileWithClickAt(70_001, 1000), () => {});
  checkLaw(
    fc.property(fc.integer({ min: 256, max: 30_000 }), fc.nat(), (width, seed) => {
      const from = 70_001 - (seed % width);
      expect(swingIn(pyramid, from, from + width)).toEqual({ low: -0.25, high: 1 });
      expect(swingIn(pyramid, from + 2 * width, from + 3 * width).high).toBe(0);
    }),
  );
});

test.each([0, 999, 1000, FRAMES - 1])('a click at frame %i is kept between blocks', async (at) => {
  const { pyramid } = await scan(fileWithClickAt(at, 1000), () => {});
  expect(swingIn(pyramid, at, at + 1).high).toBe(1);
});

test('samples are read only close up, once, and then place a click exactly', async () => {
  const file = fileWithClickAt(70_001);
  const waveform = new Waveform(await scan(file, () => {}), file.read);
  waveform.columns(0, 500, 400);
  expect(file.read).not.toHaveBeenCalled();

  const loud = () => waveform.columns(69_960, 4, 20).flatMap(({ high }, at) => (high ? [at] : []));
  expect(loud()).toHaveLength(20);
  await vi.waitFor(() => expect(loud()).toEqual([10]));
  expect(file.read).toHaveBeenCalledTimes(1);
});

test('samples that cannot be read leave the rough picture, and are not asked for again', async () => {
  const read = vi.fn().mockRejectedValue(new Error('gone'));
  const waveform = new Waveform(await scan(fileWithClickAt(10), () => {}), read);
  waveform.columns(0, 4, 20);
  await new Promise((resolve) => setImmediate(resolve));
  expect(waveform.columns(0, 4, 20).at(-1).high).toBe(1);
  expect(read).toHaveBeenCalledTimes(1);
});
