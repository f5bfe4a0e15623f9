// Every command and its flags. A command's code is loaded only when it runs.
import { Command, InvalidArgumentError, type ParseOptions } from 'commander';
import { isScalarValue, parseCodePoint } from '../core/unicode/code-point';
import { description, version } from '../package.json';
import { addBuildCommand } from './build-flags';
import { addGlyphsCommand } from './glyphs-flags';
import { addImportCommand } from './import-flags';
import { addRenderCommand } from './render-flags';

const SOURCE_HELP = 'a project folder, or one of its sheets';
const PATH_HELP = `${SOURCE_HELP} (default: the last project)`;

/** Loads the format table only for a command line that may need its flags. */
class Program extends Command {
  override async parseAsync(argv = process.argv, options?: ParseOptions): Promise<this> {
    const command = this.commands.find((each) => each.name() === 'export');
    if (command && argv.includes('export'))
      (await import('./export-flags')).addFormatFlags(command);
    return super.parseAsync(argv, options);
  }
}

const COMMANDS = new Map([
  ['serve', addServeCommand],
  ['compile', addCompileCommand],
  ['check', addCheckCommand],
  ['info', addInfoCommand],
  ['render', addRenderCommand],
  ['import', addImportCommand],
  ['export', addExportCommand],
  ['glyphs', addGlyphsCommand],
  ['build', addBuildCommand],
]);

/** Told the first argument, it spares start-up the flags of the commands that are not meant. */
export function createProgram(firstArgument = ''): Command {
  const program = new Program('inkgrid')
    .description(`${description}. Without a command, opens the editor.`)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see how it is used.')
    .helpCommand(true)
    .enablePositionalOptions()
    .argument('[PATH]', PATH_HELP)
    .action(async (path) => (await import('./commands/open')).open(path));

  const meant = COMMANDS.get(firstArgument);
  for (const addCommand of meant ? [meant] : COMMANDS.values()) addCommand(program);
  return program;
}

function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('open the editor in a browser')
    .argument('[PATH]', PATH_HELP)
    .option('--port <N>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .option('--no-open', 'print the address without opening a browser')
    .action(async (path, options) => (await import('./commands/serve')).serve(path, options));
}

function addCompileCommand(program: Command): void {
  program
    .command('compile')
    .description('compile sheets to an .abf file')
    .argument('<SOURCE>', SOURCE_HELP)
    .requiredOption('-o, --output <OUT.abf>', 'the file to write')
    .option('--name <NAME>', "the name stored in the file (default: the font's)")
    .action(async (source, options) =>
      (await import('./commands/compile')).compile(source, options),
    );
}

function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description("list a font's problems")
    .argument('<SOURCE>', SOURCE_HELP)
    .option('--json', 'print them as JSON')
    .option('--strict', 'exit with 1 on a warning too')
    .action(async (source, options) => (await import('./commands/check')).check(source, options));
}

function addInfoCommand(program: Command): void {
  program
    .command('info')
    .description("show a font's metrics and coverage, or one glyph's metrics")
    .argument('<SOURCE>', 'a project folder, or any font file that can be imported')
    .option('--json', 'print them as JSON')
    .option('--char <C>', 'a character, or its code point as U+0041', parseCharacter)
    .action(async (source, options) => (await import('./commands/info')).info(source, options));
}

function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write a font in another format, and check it by reading it back')
    .argument('<SOURCE>', 'a project folder, or any font file that can be imported')
    .requiredOption('--format <F>', 'the format')
    .requiredOption('-o, --output <OUT>', 'the file or folder to write')
    .option('--size <PX>', 'the size to rasterise an outline font at', parseSize)
    .option('--name <NAME>', "the name stored in the output (default: the font's)")
    .optionsGroup('Subset (all that these name between them; default: every glyph):')
    .option('--range <20-7E,...>', 'hexadecimal code points', (text, earlier?: string) =>
      earlier ? `${earlier},${text}` : text,
    )
    .option(
      '--block <NAME>',
      'a Unicode block, such as "Basic Latin"; may be repeated',
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .option('--text-file <FILE>', 'the characters of this text')
    .option('--encoding <NAME>', "the text file's, if it is not UTF-8 or UTF-16")
    .action(async (source, _, command) =>
      (await import('./commands/export')).exportFont(source, command),
    );
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function parseSize(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('A size is a number of pixels above 0.');
}

function parseCharacter(text: string): number {
  // An accented letter may arrive as a letter and a mark.
  const single = [text, text.normalize('NFC')].find((form) => [...form].length === 1);
  const codePoint =
    single?.codePointAt(0) ?? (/^(u\+|0x)/i.test(text) ? parseCodePoint(text) : undefined);
  if (codePoint !== undefined && isScalarValue(codePoint)) return codePoint;
  throw new InvalidArgumentError('Give one character, or its code point as U+0041.');
}
