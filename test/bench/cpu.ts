import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect } from '@playwright/test';
import type { Editor } from '../e2e/harness/Editor';
import type { Measure } from './run';
import type { Figure } from './support/report';
import { cueTimes, CUES_A_SECOND, Show } from './support/Show';
import { median } from './support/statistics';
import { withReceiver, type Arrival } from './support/withReceiver';

const FLOOD = { perSecond: 20_000, seconds: 3, pauses: 5 };
/** Linux counts a process's time in these. */
const TICKS_A_SECOND = 100;

const SENT_CURVES = Array.from({ length: 5 }, (_, curve) => ({
  kind: 'curve',
  name: `Wave ${curve}`,
  wave: { shape: 'sine' },
  targets: [{ type: 'osc', output: 'desk', address: `/wave/${curve}` }],
  items: [],
}));

const cpu: Measure = async ({ editor }) => {
  const { playing, paused } = await steady(editor, []);
  const withCurves = await steady(editor, SENT_CURVES);
  const name = `CPU of playback, ${CUES_A_SECOND} OSC cues a second`;
  return [
    { name, value: playing, unit: '%', target: { value: 10 } },
    {
      name: 'The same, with five curves sent 60 times a second',
      value: withCurves.playing,
      unit: '%',
    },
    { name: 'CPU of playback, paused', value: paused, unit: '%', target: { value: 0.5 } },
    ...(await flood(editor)),
  ];
};

function steady(editor: Editor, curves: object[]): Promise<{ playing: number; paused: number }> {
  return withReceiver(async ({ port, take }) => {
    const show = await Show.open(editor, cueTimes(10), port, curves);
    await show.request({ type: 'play' }, 'playing');
    // The first seconds go on compiling, and on collecting what the loading left.
    await setTimeout(3000);
    const playing = await percentOfCore(editor, 5000);
    await show.request({ type: 'pause' }, 'paused');
    await setTimeout(1200);
    const paused = await percentOfCore(editor, 3000);
    const perSecond = CUES_A_SECOND + 60 * curves.length;
    expect((await take()).length, 'packets received').toBeGreaterThan(7 * perSecond);
    return { playing, paused };
  });
}

function flood(editor: Editor): Promise<Figure[]> {
  return withReceiver(async ({ port, take }) => {
    const times = cueTimes(FLOOD.seconds, FLOOD.perSecond);
    const show = await Show.open(editor, times, port);
    const arrivals: Arrival[] = [];
    const pauses: { silence: number; answer: number }[] = [];
    while (pauses.length < FLOOD.pauses) {
      await show.request({ type: 'play' }, 'playing');
      await setTimeout(400);
      const { sent, answered } = await show.request({ type: 'pause' }, 'paused');
      await setTimeout(100);
      arrivals.push(...(await take()));
      pauses.push({
        silence: unixMillisecondsOf(arrivals.at(-1)!) - sent,
        answer: answered - sent,
      });
    }
    await show.request({ type: 'play' }, 'playing');
    // Until a whole second brings nothing more.
    for (let heard = -1; heard < arrivals.length; arrivals.push(...(await take()))) {
      heard = arrivals.length;
      await setTimeout(1000);
    }

    const distinct = new Set(arrivals.map(({ cue }) => cue)).size;
    const wrong = times.length - distinct + (arrivals.length - distinct);
    const name = '20,000 OSC cues a second';
    const pauseFigure = (until: string, times: number[]): Figure => ({
      name: `${name}: pause, ${until}`,
      value: median(times),
      unit: 'ms',
      target: { value: 50 },
    });
    return [
      { name: `${name}: lost or repeated`, value: wrong, target: { value: 0 } },
      pauseFigure(
        'to the last packet',
        pauses.map(({ silence }) => silence),
      ),
      pauseFigure(
        'to the window’s answer',
        pauses.map(({ answer }) => answer),
      ),
    ];
  });
}

function unixMillisecondsOf({ micros }: Arrival): number {
  const age = Number(process.hrtime.bigint()) / 1e6 - micros / 1e3;
  return performance.timeOrigin + performance.now() - age;
}

async function percentOfCore(editor: Editor, milliseconds: number): Promise<number> {
  const [before, started] = [await cpuSeconds(editor), performance.now()];
  await setTimeout(milliseconds);
  return (100 * ((await cpuSeconds(editor)) - before)) / ((performance.now() - started) / 1000);
}

/** Of the playback process, over all its threads. Older versions of Electron do not say. */
async function cpuSeconds(editor: Editor): Promise<number> {
  const metrics = await editor.app.evaluate(({ app }) => app.getAppMetrics());
  const playback = metrics.find(({ name }) => name === 'Cuelane Playback');
  if (!playback) throw new Error('There is no playback process.');
  if (playback.cpu.cumulativeCPUUsage !== undefined) return playback.cpu.cumulativeCPUUsage;
  const fields = fs.readFileSync(`/proc/${playback.pid}/stat`, 'utf8').split(') ')[1].split(' ');
  const [user, system] = fields.slice(11, 13).map(Number);
  return (user + system) / TICKS_A_SECOND;
}

export default cpu;
