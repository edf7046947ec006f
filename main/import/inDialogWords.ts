/** Readers name flags in the advice that ends a message. Text before that may be the file's own. */
const REWORDINGS: readonly (readonly [advice: RegExp, words: string])[] = [
  [/Give it, as in --(?:fps|bpm) \S+$/, 'Set it above.'],
  [/and --fps\.$/, 'and the frame rate.'],
  [/Set --beats-per-bar\.$/, 'Set “Beats a bar” above.'],
  [/--beats-per-bar sets another number\.$/, '“Beats a bar” sets another number.'],
  [/Write it as in --start \S+$/, 'Choose another rate, or do not subtract it.'],
  [/name another with --encoding\.$/, 'choose another encoding above.'],
  [/need --encoding\.$/, 'need another encoding.'],
  [/name its encoding on the command line, as in --encoding \S+$/, 'choose its encoding above.'],
  [/Name them from the left, as in --columns \S+$/, 'Choose a role over each column.'],
  [/edit --columns \S+$/, 'choose a role over each column.'],
  [/ with --columns\.$/, ' above.'],
];

/** A reader's message, naming the Import dialog's controls in place of command-line flags. */
export function inDialogWords(message: string): string {
  return REWORDINGS.reduce((text, [advice, words]) => text.replace(advice, words), message);
}
