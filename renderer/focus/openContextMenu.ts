import { lanes } from './regions';

/** As a right-click on what has the focus, or on the lanes if that has no menu. */
export function openContextMenu(): void {
  const focused = document.activeElement;
  const row = document.getElementById(focused?.getAttribute('aria-activedescendant') ?? '');
  const target = focused?.closest('[data-context-menu-trigger]') ? (row ?? focused) : lanes();
  const { left, top, width, height } = target.getBoundingClientRect();
  const place = { clientX: left + width / 2, clientY: top + height / 2 };
  target.dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2, ...place }),
  );
}
