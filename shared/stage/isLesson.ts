import { allItems } from '../model/itemPages';
import type { Project } from '../model/project';

/** Whether the audience works the project, by menus or questions, as against an operator. */
export function isLesson({ items }: Project): boolean {
  return allItems(items).some(
    (item) =>
      item.kind === 'cues' &&
      item.actions?.some(({ type }) => type === 'menu' || type === 'question'),
  );
}
