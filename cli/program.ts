// Every command and its flags. A command's code is loaded only when it runs.
import { Command, InvalidArgumentError } from 'commander';
import { isScalarValue, parseCodePoint } from '../core/unicode/code-point';
import { description, version } from '../package.json';
import { addRenderCommand } from './render-flags';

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

  program
    .command('info')
    .description("show a font's metrics and coverage, or one glyph's metrics")
    .argument('<SOURCE>', 'a project folder, or an .abf, TTF, OTF, WOFF or WOFF2 file')
    .option('--json', 'print them as JSON')
    .option('--char <C>', 'a character, or its code point as U+0041', parseCharacter)
    .action(async (source, options) => (await import('./commands/info')).info(source, options));

  addRenderCommand(program);

  return program;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function parseCharacter(text: string): number {
  // An accented letter may arrive as a letter and a mark.
  const single = [text, text.normalize('NFC')].find((form) => [...form].length === 1);
  const codePoint =
    single?.codePointAt(0) ?? (/^(u\+|0x)/i.test(text) ? parseCodePoint(text) : undefined);
  if (codePoint !== undefined && isScalarValue(codePoint)) return codePoint;
  throw new InvalidArgumentError('Give one character, or its code point as U+0041.');
}
