import fs from 'node:fs';
import { Editor } from '../e2e/harness/Editor';
import prepareMachine from '../e2e/harness/prepareMachine';
import { table, type Figure } from './support/report';

/** These take many minutes. */
const ONLY_WHEN_NAMED = ['kills', 'soak'];

/**
 * The default export of each other file in this folder, which is named for it. `editor` is not yet
 * launched, and is disposed of afterwards. `options` holds each `--name=value` of the command.
 */
export type Measure = (bench: {
  editor: Editor;
  options: Record<string, string | undefined>;
}) => Promise<Figure[]>;

interface Workshop {
  readonly folder: string;
  load(file: string): Promise<{ default: Measure }>;
  build(): Promise<void>;
}

/** Prints one table for the chosen measures. Resolves to whether all ran and met their targets. */
export async function run(args: string[], { folder, load, build }: Workshop): Promise<boolean> {
  const flags = args.filter((arg) => arg.startsWith('--'));
  const options = Object.fromEntries(flags.map((flag) => flag.slice(2).split('=')));
  const names = choose(
    args.filter((arg) => !flags.includes(arg)),
    folder,
  );

  if (!('no-build' in options)) await build();
  const stopDisplay = await prepareMachine();
  const figures: Figure[] = [];
  let hasFailed = false;
  for (const name of names) {
    const [editor, started] = [new Editor(), Date.now()];
    try {
      figures.push(...(await (await load(`${name}.ts`)).default({ editor, options })));
      console.error(`${name}: ${Math.round((Date.now() - started) / 1000)} s`);
    } catch (error) {
      hasFailed = true;
      console.error(`${name} failed: ${error instanceof Error ? error.stack : error}`);
      console.error(editor.output);
    } finally {
      await editor.dispose();
    }
  }
  stopDisplay?.();

  const { text, allMet } = table(figures);
  console.log(`\n${text}`);
  return allMet && !hasFailed;
}

function choose(named: string[], folder: string): string[] {
  const known = fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
    .map((file) => file.slice(0, -'.ts'.length));
  const unknown = named.find((name) => !known.includes(name));
  if (unknown)
    throw new Error(`There is no measure "${unknown}". Choose from ${known.join(', ')}.`);
  return named.length > 0 ? named : known.filter((name) => !ONLY_WHEN_NAMED.includes(name));
}
