import { keysOf } from '../../shared/ipc/commandKeys';
import { editorCommands, menuBar } from '../../shared/ipc/editorCommands';
import { keyCaps } from '../editor/shortcuts';
import { COMMAND_WORDS } from '../palette/otherWords';
import { search, type Searchable } from '../palette/search';
import { OTHER_CONTROLS, type Input } from './otherControls';

interface SheetRow extends Searchable {
  readonly inputs: readonly Input[];
}

interface SheetGroup {
  readonly title: string;
  readonly rows: readonly SheetRow[];
}

/** Keys after these are the same again, for other keyboards and habits. */
const MOST_KEYS = 2;

/** The rows that the query finds, by what they do or by their keys, under their headings. */
export function sheetGroups(query: string, isMac: boolean): SheetGroup[] {
  const row = (context: string, label: string, inputs: readonly Input[], words = ''): SheetRow => ({
    context,
    label,
    inputs,
    words: [words, ...inputs.flatMap((input) => wordsFor(input, isMac))].join(' '),
  });
  const commands = Object.entries(menuBar).flatMap(([menu, groups]) =>
    groups
      .flat()
      .filter((id) => keysOf(id).length > 0)
      .map((id) =>
        row(menu, editorCommands[id].label, keysOf(id).slice(0, MOST_KEYS), COMMAND_WORDS[id]),
      ),
  );
  const others = Object.entries(OTHER_CONTROLS).flatMap(([title, controls]) =>
    controls.map(([label, ...inputs]) => row(title, label, inputs)),
  );
  const found = search([...commands, ...others], query);
  return [...new Set(found.map(({ context }) => context))].map((title) => ({
    title,
    rows: found.filter(({ context }) => context === title),
  }));
}

function wordsFor(input: Input, isMac: boolean): string[] {
  if (typeof input === 'string') return [input, ...keyCaps(input, isMac)];
  return ['mouse', input.pointer, ...(input.holding ? wordsFor(input.holding, isMac) : [])];
}
