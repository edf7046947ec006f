import { survivesKills } from '../e2e/harness/crashes';
import type { Measure } from './run';
import { seededRandom } from './support/seededRandom';

/** Fails at the first edit that is lost. Takes `--kills=100` and `--seed=1`. */
const kills: Measure = async ({ editor, options }) => {
  const count = Number(options.kills ?? 100);
  const tally = await survivesKills(editor, count, seededRandom(Number(options.seed ?? 1)));
  return [
    { name: 'Kills with nothing lost', value: count },
    { name: 'Kills during a save', value: tally.killsInSaves },
    { name: 'Starts that restored work', value: tally.restores },
    { name: 'Edits acknowledged', value: tally.acknowledged },
  ];
};

export default kills;
