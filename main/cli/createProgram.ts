import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { EXPORT_ENDINGS } from '../../shared/formats/exportFormats';
import { RATES } from '../../shared/playback/transportState';
import { checkFile } from './checkFile';
import type { ExportOptions } from './exportFile';
import { openEditor } from './openEditor';
import { playFile } from './playFile';
import { parseLoops, parsePort, parseRate } from './playOptions';
import { readFlags, READING_GROUP } from './readFlags';
import { sampleFile } from './sampleFile';

const EXAMPLES = `
Examples:
  cuelane show.cuelane
  cuelane export show.cuelane -o show.json
  cuelane export markers.csv --fps 25 -o markers.srt
  cuelane play show.json --from 1:30
  cuelane sample show.json --at 0,2.5

Options go after their command. "cuelane COMMAND --help" lists them.`;

const INPUT_LINES = `
While it plays, it obeys these lines on standard input:
  go            release a hold, or fire the standby cue
  signal NAME   give a signal
  choose N      pick a destination or a response, counted from 1`;

export function createProgram(): Command {
  const program = new Command('cuelane')
    .description('A timeline editor and player. Without a command, opens the editor.')
    .usage('[FILE] | COMMAND FILE [options]')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [COMMAND]', 'show the help for a command')
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Options go after their command. Add --help to see how it is used.');

  const commandOnFile = (name: string, description: string, usage = '[options]'): Command =>
    program
      .command(name)
      .description(description)
      .usage(`FILE ${usage}`)
      .showHelpAfterError(`Usage: cuelane ${name} FILE ${usage}. Add --help for the options.`)
      .argument('<FILE>', 'a project, sequence JSON or any file that can be imported');

  commandOnFile('export', 'print sequence JSON, or write a file', '[-o OUT] [options]')
    .option(
      '-o, --output <OUT>',
      `write the format that the name ends in: ${EXPORT_ENDINGS}, or .cuelane for the whole project`,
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
    .addHelpText('after', INPUT_LINES)
    .action(playFile);

  commandOnFile(
    'sample',
    'print the values of the curves, a line of JSON for each time',
    '--at TIMES [options]',
  )
    .requiredOption('--at <TIMES>', 'times counted over all passes, such as 0,1.5,1:02.5')
    .action(sampleFile);

  commandOnFile('check', 'say whether a file is valid, and list its missing assets').action(
    checkFile,
  );

  // Added last, so that help lists a command's own options first.
  for (const command of program.commands) {
    const sequence = new Option(
      '--sequence <NAME>',
      'the name or id of a sequence (default: the first)',
    );
    for (const flag of [sequence.helpGroup(READING_GROUP), ...readFlags()]) command.addOption(flag);
  }

  // Set after the commands are made, so that they do not inherit it.
  return program.allowExcessArguments().action(() =>
    openEditor(
      program.args,
      program.commands.map((command) => command.name()),
    ),
  );
}
