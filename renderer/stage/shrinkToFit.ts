import type { Attachment } from 'svelte/attachments';

const SCALES = [1, 0.88, 0.77, 0.67, 0.58, 0.5, 0.43, 0.37];

/** Sets `--fit` to the largest scale at which the element's content does not overflow it. */
export const shrinkToFit: Attachment<HTMLElement> = (element) => {
  const fit = (): void => {
    for (const scale of SCALES) {
      element.style.setProperty('--fit', String(scale));
      if (element.scrollHeight <= element.clientHeight + 1) break;
    }
  };
  const sizes = new ResizeObserver(fit);
  const content = new MutationObserver(fit);
  sizes.observe(element);
  content.observe(element, { subtree: true, childList: true, characterData: true });
  return () => [sizes, content].forEach((observer) => observer.disconnect());
};
