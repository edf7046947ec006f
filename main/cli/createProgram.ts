import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { EXPORT_FORMATS } from '../../shared/formats/exportFormats';
import { RATES } from '../../shared/playback/transportState';
import { checkFile } from './checkFile';
import type { ExportOptions } from './exportFile';
import { openEditor } from './openEditor';
import { playFile } from './playFile';
import { parseLoops, parsePort, parseRate } from './playOptions';
import { readFlags } from './readFlags';
import { sampleFile } from './sampleFile';

export function createProgram(): Command {
  const program = new Command('cuelane')
    .description('A timeline editor and player. Without a command, opens the editor.')
    .usage('[FILE] | COMMAND FILE [options]')
    .version(version)
    .helpCommand(true)
    .showHelpAfterError('Add --help to see how it is used.');

  const commandOnFile = (name: string, description: string): Command =>
    readFlags().reduce(
      (command, flag) => command.addOption(flag),
      program
        .command(name)
        .description(description)
        .argument('<FILE>', 'a project, sequence JSON or any file that can be imported')
        .option('--sequence <NAME>', 'the name or id of a sequence (default: the first)'),
    );
  const endings = EXPORT_FORMATS.map(({ extension }) => `.${extension}`).join(', ');

  commandOnFile('export', 'print sequence JSON, or write a file')
    .option(
      '-o, --output <OUT>',
      `write the format that the name ends in: ${endings}, or .cuelane for the whole project`,
    )
    .action(async (file: string, options: ExportOptions) => {
      // Loading `atomically` takes over SIGINT and SIGTERM, which the other commands need.
      const { exportFile } = await import('./exportFile');
      await exportFile(file, options);
    });

  commandOnFile('play', 'play to the outputs, and print a line of JSON for all that fires')
    .option('--from <TIME>', 'start here, counted over all passes: 62.5, 1:02.5 or 00:01:02:12')
    .option('--to <TIME>', 'stop before this time; +5 counts from --from')
    .option('--rate <R>', `speed, from ${RATES.slowest} to ${RATES.fastest}`, parseRate, 1)
    .option('--loops <N>', 'how many passes to play, or -1 for endless', parseLoops)
    .option('--fast', 'do not wait: play on a virtual clock, and send nothing')
    .option('--allow-network', 'send to hosts other than this computer')
    .addOption(
      new Option('--remote <PORT>', 'obey OSC from this computer, and stay until interrupted')
        .argParser(parsePort)
        .conflicts(['fast', 'to']),
    )
    .action(playFile);

  commandOnFile('sample', 'print the values of the curves, a line of JSON for each time')
    .requiredOption('--at <TIMES>', 'times counted over all passes, such as 0,1.5,1:02.5')
    .action(sampleFile);

  commandOnFile('check', 'say whether a file is valid').action(checkFile);

  // Set after the commands are made, so that they do not inherit it.
  return program.allowExcessArguments().action(() =>
    openEditor(
      program.args,
      program.commands.map((command) => command.name()),
    ),
  );
}
