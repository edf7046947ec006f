import { existsSync } from 'node:fs';
import { nearMiss } from '../../shared/wording/nearMiss';
import { Refusal } from '../../shared/model/Refusal';
import { launchEditor } from './launchEditor';

/** Opens the editor, unless the words look like a mistyped command rather than a file. */
export async function openEditor(words: readonly string[], commands: string[]): Promise<void> {
  const [file, ...extra] = words;
  if (file !== undefined && !existsSync(file)) {
    const meant = nearMiss(file, commands);
    const hint = meant ? `Did you mean "${meant}"?` : `The commands are ${commands.join(', ')}.`;
    throw new Refusal(`${file}: there is no such file or command. ${hint}`);
  }
  if (extra.length > 0) {
    throw new Refusal('The editor opens one file. A command goes first: cuelane check FILE.');
  }
  process.exitCode = await launchEditor(file);
}
