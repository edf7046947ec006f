import type { Item } from '../model/item';
import { findItem } from '../model/itemPages';
import { checkCounts, checkNestedAtOnce, checkTexts } from '../model/limitChecks';
import type { Project } from '../model/project';
import { hasReferences } from '../model/references';
import type { ItemChange } from './itemChanges';
import type { ProjectIndex } from './ProjectIndex';
import type { Shift } from './shifts';

/**
 * Refuses an edit that takes a project past a limit, at a cost that follows the edit. `changes`
 * leaves out the items in `shifts`, which can only alter how much is nested at once.
 */
export function checkLimits(
  index: ProjectIndex,
  project: Project,
  changes: readonly ItemChange[],
  shifts: readonly Shift[],
): void {
  const { sequences } = project;
  const referrers: Item[] = [];
  let added = 0;
  for (const { before, after } of changes) {
    added += Number(!before) - Number(!after);
    if (!after) continue;
    checkTexts(after);
    if (hasReferences(after)) referrers.push(after);
  }
  for (const part of ['sequences', 'outputs', 'assets'] as const) {
    if (project[part] !== index.project[part]) checkTexts(project[part]);
  }
  if (added > 0 || sequences !== index.project.sequences) {
    checkCounts({
      sequences: sequences.length,
      tracks: sequences.reduce((sum, { tracks }) => sum + tracks.length, 0),
      items: index.project.sequences.reduce((sum, one) => sum + index.itemCount(one), added),
    });
  }
  if (referrers.length === 0 && shifts.length === 0) return;
  const changed = new Set(changes.map(({ before }) => before?.key));
  const kept = index.referrers.filter(({ key }) => !changed.has(key));
  const placed = kept.concat(referrers).map(({ key }) => findItem(project.items, key)!);
  checkNestedAtOnce(sequences, placed);
}
