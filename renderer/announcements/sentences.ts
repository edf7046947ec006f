/** One after another, with a full stop between any two that have no mark of their own. */
export function sentences(parts: readonly string[]): string {
  return parts
    .filter(Boolean)
    .reduce(
      (text, part) => (text ? `${text}${/[.?!…]$/.test(text) ? '' : '.'} ${part}` : part),
      '',
    );
}
