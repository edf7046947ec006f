const CONTROLS: Readonly<Record<string, string>> = {
  fps: 'the frame rate',
  bpm: 'the tempo',
  encoding: 'another encoding',
  columns: 'the roles above the columns',
  'beats-per-bar': '“Beats a bar”',
  start: 'the start timecode',
};

const FLAG = `--(${Object.keys(CONTROLS).join('|')})(?![\\w-])`;

/** In order. Each but the last takes in the flag's example value, up to the end of the sentence. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`Give it, as in ${FLAG} \\S+\\.$`), 'Set it above.'],
  [new RegExp(`(?: on the command line)?,? as in ${FLAG} \\S+\\.$`), ' above.'],
  [/edit --columns \S+\.$/, 'choose the roles above the columns.'],
];

/** A reader's message, naming the Import dialog's controls in place of command-line flags. */
export function inDialogWords(message: string): string {
  return (
    REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message)
      // Only advice, after the first sentence, is reworded: what comes before may quote the file.
      .replace(/\. .*/s, (advice) =>
        advice.replace(new RegExp(` ${FLAG}`, 'g'), (_flag, name: string) => ` ${CONTROLS[name]}`),
      )
  );
}
