import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Measure } from './run';
import { generatedFile, openFile, SIZES, sizeText } from './support/openGenerated';

const SETTLE_MS = 5000;

/** Chromium's zygotes and sandbox helpers are among them. */
function withDescendants(pid: number): number[] {
  const children = fs
    .readdirSync(`/proc/${pid}/task`)
    .flatMap(
      (task) => fs.readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
  return [pid, ...children.map(Number).flatMap(withDescendants)];
}

function megabytes(pid: number, kind: 'Pss' | 'Rss'): number {
  const lines = fs
    .readFileSync(`/proc/${pid}/smaps`, 'utf8')
    .matchAll(RegExp(`^${kind}: +(\\d+)`, 'gm'));
  return [...lines].reduce((sum, [, kibibytes]) => sum + (Number(kibibytes) * 1024) / 1e6, 0);
}

/** Linux only. PSS counts once the pages that processes share, and RSS once for each. */
const measure: Measure = async ({ editor }) => {
  await editor.launch();
  await openFile(editor, generatedFile(editor, SIZES[1]));
  await setTimeout(SETTLE_MS);
  const pids = withDescendants(editor.pid);
  const total = (kind: 'Pss' | 'Rss') => pids.reduce((sum, pid) => sum + megabytes(pid, kind), 0);
  const name = `Memory of all processes, ${sizeText(SIZES[1])}`;
  return [
    { name: `${name} (PSS)`, value: total('Pss'), unit: 'MB', target: { value: 1500 } },
    { name: `${name} (RSS)`, value: total('Rss'), unit: 'MB' },
  ];
};

export default measure;
