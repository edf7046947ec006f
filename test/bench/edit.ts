import type { Measure } from './run';
import { EditTimer } from './support/EditTimer';
import { generatedFile, openFile, SIZES, sizeText } from './support/openGenerated';
import { plainImmer } from './support/plainImmer';
import { median } from './support/statistics';

const WARM_UP = 10;
const EDITS = 25;

const measure: Measure = async ({ editor }) => {
  const medians: number[] = [];
  const empty: number[] = [];
  let immer = 0;
  for (const items of SIZES) {
    const timer = await EditTimer.launch(editor);
    await openFile(editor, generatedFile(editor, items));
    const times: number[] = [];
    for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
      times.push(await timer.time({ type: 'moveItems', items: [10 + edit * 131], by: 1000 }));
    }
    medians.push(median(times.slice(WARM_UP)));
    while (empty.length < EDITS) empty.push(await timer.timeEmptyRequest());
    immer ||= await plainImmer(editor, 'record edit');
  }
  return [
    {
      name: `One edit, ${sizeText(SIZES[0])}`,
      value: medians[0]!,
      unit: 'ms',
      baseline: { name: 'Immer record', value: immer },
      target: { ratio: 1 / 50 },
    },
    {
      name: 'An empty request, to main and back',
      value: median(empty),
      unit: 'ms',
      baseline: { name: 'Immer record', value: immer },
    },
    {
      name: `One edit, ${sizeText(SIZES[1])}`,
      value: medians[1]!,
      unit: 'ms',
      baseline: { name: sizeText(SIZES[0]), value: medians[0]! },
      target: { ratio: 3 },
    },
  ];
};

export default measure;
