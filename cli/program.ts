// Every command and its flags. A command's code is loaded only when it runs.
import { Command, InvalidArgumentError } from 'commander';
import { description, version } from '../package.json';

const SOURCE_HELP = 'a project folder, or one of its sheets';
const PATH_HELP = `${SOURCE_HELP} (default: the last project)`;

export function createProgram(): Command {
  const program = new Command('inkgrid')
    .description(`${description}. Without a command, opens the editor.`)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see how it is used.')
    .helpCommand(true)
    .enablePositionalOptions()
    .argument('[PATH]', PATH_HELP)
    .action(async (path) => (await import('./commands/open')).open(path));

  program
    .command('serve')
    .description('open the editor in a browser')
    .argument('[PATH]', PATH_HELP)
    .option('--port <N>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .option('--no-open', 'print the address without opening a browser')
    .action(async (path, options) => (await import('./commands/serve')).serve(path, options));

  program
    .command('compile')
    .description('compile sheets to an .abf file')
    .argument('<SOURCE>', SOURCE_HELP)
    .requiredOption('-o, --output <OUT.abf>', 'the file to write')
    .option('--name <NAME>', "the name stored in the file (default: the font's)")
    .action(async (source, options) =>
      (await import('./commands/compile')).compile(source, options),
    );

  program
    .command('check')
    .description("list a font's problems")
    .argument('<SOURCE>', SOURCE_HELP)
    .option('--json', 'print them as JSON')
    .option('--strict', 'exit with 1 on a warning too')
    .action(async (source, options) => (await import('./commands/check')).check(source, options));

  return program;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}
