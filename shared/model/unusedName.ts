/** `wanted`, or else the same with the lowest free number after it: "Cues", "Cues 2", "Cues 3". */
export function unusedName(wanted: string, taken: readonly string[], separator = ' '): string {
  const stem = wanted.replace(/[ -]\d+$/, '');
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${stem}${separator}${number}`;
  return name;
}
