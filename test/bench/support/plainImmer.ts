import path from 'node:path';
import { projectRoot } from '../../../build/paths.js';
import type { Editor } from '../../e2e/harness/Editor';
import { median } from './statistics';

/** Milliseconds for Immer's production build, in main, to change one of 100,000 unpaged items. */
export async function plainImmer(
  editor: Editor,
  change: 'record edit' | 'array insert',
): Promise<number> {
  const script = path.join(projectRoot, 'node_modules/immer/dist/cjs/immer.cjs.production.js');
  const times = await editor.app.evaluate(
    (_, { script, change }) => {
      const immer: typeof import('immer') = process.mainModule!.require(script);
      immer.enablePatches();
      const cueAt = (time: number) => ({ id: `cue-${time}`, time, duration: 0, label: 'Cue' });
      let array = Array.from({ length: 100_000 }, (_, time) => cueAt(time));
      let record = Object.fromEntries(array.map((cue) => [cue.id, cue]));
      return Array.from({ length: 6 }, () => {
        const started = performance.now();
        if (change === 'record edit') {
          [record] = immer.produceWithPatches(record, (draft) => void draft['cue-500']!.time++);
        } else {
          [array] = immer.produceWithPatches(array, (draft) => void draft.splice(5, 0, cueAt(4.5)));
        }
        return performance.now() - started;
      });
    },
    { script, change },
  );
  // The first also freezes every item.
  return median(times.slice(1));
}
