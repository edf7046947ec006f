import type { Command } from '../../shared/document/commands';
import type { Measure } from './run';
import { EditTimer } from './support/EditTimer';
import { generatedFile, openFile } from './support/openGenerated';
import { plainImmer } from './support/plainImmer';
import type { Figure } from './support/report';
import { median } from './support/statistics';

const ROUNDS = 5;
/** Keys count up through the file: a track takes one, and then its 5,000 items do. */
const KEYS_A_TRACK = 5001;
/** The first 500 items of each of the 20 tracks, as a dragged box would select them. */
const SELECTED = Array.from(
  { length: 10_000 },
  (_, n) => 2 + Math.floor(n / 500) * KEYS_A_TRACK + (n % 500),
);

const COMMANDS: Record<string, Command> = {
  'Move 10,000 items': { type: 'moveItems', items: SELECTED, by: 1_000_001 },
  'Insert time before 100,000 items': {
    type: 'insertTime',
    sequence: 'show',
    time: 0,
    duration: 1_000_000,
  },
};

const measure: Measure = async ({ editor }) => {
  const timer = await EditTimer.launch(editor);
  await openFile(editor, generatedFile(editor, 100_000));
  const figures: Figure[] = [];
  for (const [name, command] of Object.entries(COMMANDS)) {
    const done: number[] = [];
    const undone: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      done.push(await timer.time(command));
      undone.push(await timer.time('undo'));
    }
    figures.push({ name, value: median(done) }, { name: `${name}: undo`, value: median(undone) });
  }
  const baseline = { name: 'Immer array insert', value: await plainImmer(editor, 'array insert') };
  return figures.map((figure) => ({ ...figure, unit: 'ms', baseline, target: { ratio: 1 } }));
};

export default measure;
