import type { ProjectIndex } from '../document/ProjectIndex';
import type { Cue } from '../model/item';
import type { ItemPage, ItemPages } from '../model/itemPages';
import type { Sequence } from '../model/sequence';
import { byTime } from '../timeline/span';

// Pages never change, so after an edit only the new ones are searched.
const onPage = new WeakMap<ItemPage, Cue[]>();
const inProject = new WeakMap<ItemPages, Cue[]>();

/** The cues with a menu or a question, in order of time. Those on muted tracks never ask. */
export function askingCues(index: ProjectIndex, sequence: Sequence): Cue[] {
  const { items } = index.project;
  if (!inProject.has(items))
    inProject.set(items, Object.values(items).flatMap(search).sort(byTime));
  const tracks = new Set(sequence.tracks.filter(({ muted }) => !muted).map(({ key }) => key));
  return inProject.get(items)!.filter((cue) => tracks.has(cue.track));
}

function search(page: ItemPage): Cue[] {
  if (!onPage.has(page)) {
    const cues = Object.values(page).filter((item) => item.kind === 'cues');
    onPage.set(page, cues.filter(asks));
  }
  return onPage.get(page)!;
}

function asks({ actions }: Cue): boolean {
  return actions?.some(({ type }) => type === 'menu' || type === 'question') ?? false;
}
