import { format } from 'prettier';
import { OTHER_CONTROLS, type Input } from '../../../renderer/help/otherControls';
import { editorCommands, menuBar } from '../../../shared/ipc/editorCommands';

const OPENING = `# Shortcuts

<!-- Made from the table of commands, by \`npm run test:unit -- test/unit/docs --update\`. -->

_Mod_ is Ctrl, or Command on a Mac. In the editor, **Help › Keyboard Shortcuts** (Mod+/) searches this list.`;

/** docs/shortcuts.md as it should be. */
export function shortcutsPage(): Promise<string> {
  const menus = Object.entries(menuBar).map(([menu, groups]) => {
    const commands = groups.flat().map((id) => editorCommands[id]);
    const rows = commands.flatMap(({ label, keys }) => (keys ? [[label, ...keys]] : []));
    return section(`${menu} menu`, rows);
  });
  const others = Object.entries(OTHER_CONTROLS).map(([title, rows]) => section(title, rows));
  return format([OPENING, ...menus, ...others].join('\n\n'), { parser: 'markdown' });
}

function section(title: string, rows): string {
  if (rows.length === 0) return '';
  const lines = rows.map(([label, ...inputs]) => `| ${label} | ${inputs.map(textOf).join(', ')} |`);
  return [`## ${title}`, '', '| To | Use |', '| - | - |', ...lines].join('\n');
}

function textOf(input: Input): string {
  if (typeof input === 'string') return `\`${input}\``;
  return input.holding ? `${textOf(input.holding)} and ${input.pointer}` : input.pointer;
}
