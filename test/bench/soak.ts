import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { HISTORY_LIMITS } from '../../shared/document/History';
import type { Editor } from '../e2e/harness/Editor';
import type { Measure } from './run';
import type { Figure } from './support/report';
import { cueTimes, Show } from './support/Show';
import { median } from './support/statistics';
import { withReceiver } from './support/withReceiver';

const LOOP_SECONDS = 10;
const CUES_AN_EDIT = 100;
const ROUND_MS = 400;
const STEPS_A_ROUND = 2;
const ROUNDS_A_SAMPLE = 5;
/** Garbage collection alone moves a process's memory by about this much. */
const FLAT = { ratio: 1.1 };
/** The journal grows to twice its snapshot and a little more, and is then written afresh. */
const JOURNAL_BOUND = { ratio: 2.5 };
const MB = 1024 * 1024;

interface Sample {
  /** In MB, by process. */
  readonly memory: Map<string, number>;
  readonly journal: number;
}

/** `--minutes=N` sets its length. */
const soak: Measure = ({ editor, options }) =>
  withReceiver(async ({ port, take }) => {
    const minutes = Number(options.minutes ?? 20);
    if (!(minutes >= 0.5)) throw new Error('--minutes must be a number, and at least 0.5.');
    const show = await Show.open(editor, cueTimes(LOOP_SECONDS), port);
    await show.request({ type: 'setLooping', looping: true }, 'stopped');
    await show.request({ type: 'play' }, 'playing');
    const items = await show.keysOfNextCues(CUES_AN_EDIT);

    const samples: Sample[] = [];
    for (const end = Date.now() + minutes * 60_000; Date.now() < end;) {
      for (let round = 0; round < ROUNDS_A_SAMPLE; round++) {
        await Promise.all([editRound(editor, items), setTimeout(ROUND_MS)]);
      }
      expect((await take()).length, 'packets since the last sample').toBeGreaterThan(0);
      samples.push(await sample(editor));
    }
    return judged(samples, `${minutes}-minute soak`);
  });

/** Moves cues that are being played, undoes and redoes that, and moves them back. */
function editRound(editor: Editor, items: number[]): Promise<void> {
  return editor.page.evaluate(async (items) => {
    const selection = { sequence: 'show', tracks: [], items };
    const move = (by: number) => ({ command: { type: 'moveItems', items, by }, selection });
    const requests = [
      ['execute', move(1000)],
      ['travel', { steps: -1 }],
      ['travel', { steps: 1 }],
      ['execute', move(-1000)],
    ];
    for (const [name, input] of requests) {
      const reply = await window.cuelane.request(name, input);
      if (!reply.ok) throw new Error(reply.message);
    }
  }, items);
}

async function sample(editor: Editor): Promise<Sample> {
  const memory = new Map<string, number>();
  for (const metric of await editor.app.evaluate(({ app }) => app.getAppMetrics())) {
    for (const name of ['all processes', metric.name ?? metric.type]) {
      memory.set(name, (memory.get(name) ?? 0) + metric.memory.workingSetSize / 1024);
    }
  }
  const folder = path.join(editor.userData, 'recovery');
  const sizes = fs
    .readdirSync(folder)
    .map((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.size ?? 0);
  return { memory, journal: Math.max(...sizes) / MB };
}

/** The history fills in the first quarter. If it has not, memory is reported but not judged. */
function judged(samples: Sample[], title: string): Figure[] {
  const quarter = Math.floor(samples.length / 4);
  const [earlier, later] = [samples.slice(quarter, 2 * quarter), samples.slice(-quarter)];
  const isHistoryFull = quarter * ROUNDS_A_SAMPLE * STEPS_A_ROUND >= HISTORY_LIMITS.steps;
  if (!isHistoryFull) console.error('Too few edits were made to fill the history in time.');
  const memory = [...later.at(-1)!.memory.keys()].map((name) => {
    const typical = (part: Sample[]) => median(part.map(({ memory }) => memory.get(name) ?? 0));
    return {
      name: `${title}: memory of ${name}, last quarter`,
      value: typical(later),
      unit: 'MB',
      baseline: { name: 'second quarter', value: typical(earlier) },
      target: isHistoryFull ? FLAT : undefined,
    };
  });
  const sizes = samples.map(({ journal }) => journal);
  const journal = {
    name: `${title}: journal at its largest`,
    value: Math.max(...sizes),
    unit: 'MB',
    baseline: { name: 'smallest', value: Math.min(...sizes) },
    target: JOURNAL_BOUND,
  };
  return [...memory, journal];
}

export default soak;
