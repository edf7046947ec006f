// `data-region` marks the parts of the window that F6 goes round. One may mark with `data-entry`
// the element that takes the focus for it.

/** Moves the focus to the next region that is on show, or to the one before. */
export function focusNeighbouringRegion(direction: -1 | 1): void {
  const regions = [...document.querySelectorAll<HTMLElement>('[data-region]')].filter(
    (region) => region.offsetWidth > 0,
  );
  const from = regions.findIndex((region) => region.contains(document.activeElement));
  const next = from < 0 ? undefined : regions.at((from + direction) % regions.length);
  focusPart(next ?? lanes());
}

/** Where the focus goes when there is no better place. */
export function lanes(): HTMLElement {
  return document.querySelector('[aria-label=Lanes]')!;
}

/** Focuses any element, without making a Tab stop of it. Returns whether it took the focus. */
export function focusPart(part: HTMLElement): boolean {
  const target = part.querySelector<HTMLElement>('[data-entry]') ?? part;
  if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) {
    target.tabIndex = -1;
    target.addEventListener('blur', function leave() {
      // Switching to another window blurs it too.
      if (document.activeElement === target) return;
      target.removeEventListener('blur', leave);
      target.removeAttribute('tabindex');
    });
  }
  target.focus({ preventScroll: true });
  return document.activeElement === target;
}
