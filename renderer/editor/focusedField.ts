export const TEXT_FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=color], [type=range])';

export function focusedField(): HTMLElement | undefined {
  const element = document.activeElement;
  return element instanceof HTMLElement && element.matches(TEXT_FIELD) ? element : undefined;
}
