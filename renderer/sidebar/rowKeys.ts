/** The keys that move through a sidebar's list, as `data-keys` takes them. */
export const ROW_KEYS = 'ArrowUp ArrowDown Home End';

export function focusRow(section: HTMLElement, place: number): void {
  section.querySelectorAll<HTMLElement>('li > button')[place]?.focus();
}
