/** A copy with that field set, or without it if the value is undefined, as a file would read back. */
export function withField<Whole extends object, Name extends keyof Whole>(
  whole: Whole,
  name: Name,
  value: Whole[Name],
): Whole {
  const changed = { ...whole, [name]: value };
  if (value === undefined) delete changed[name];
  return changed;
}
