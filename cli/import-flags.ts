import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Point, Size } from '../core/bitmap';
import { ANY_INK, MAX_GRID_SPACING_PX } from '../core/formats/grid/settings';
import { MAX_CELL_SIDE_PX } from '../core/limits';
import { parseCodePoint } from '../core/unicode/code-point';

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('make a project of a font file')
    .argument('<FILE>', '.abf, BDF, PCF, PSF, hex, BMFont, TTF, OTF, WOFF, WOFF2 or a PNG grid')
    .requiredOption('-o, --output <FOLDER>', 'the project to make')
    .option(
      '--cell <WxH>',
      "the project's cell, and a PNG grid's (default: to suit the font)",
      parseCell,
    )
    .option('--name <NAME>', "the font's name (default: the file's own)")
    .option('--size <PX>', "an outline font's em (default: a pixel font's native size)", parseSize)
    .option(
      '--threshold <N>',
      'the coverage from which a pixel is ink (default: 0.5)',
      parseThreshold,
    )
    .option('--charset <NAME>', 'what the codes mean if the file does not say: cp437, koi8-r, ...')
    .optionsGroup('A PNG grid (what is not given is guessed from the picture):')
    .option('--grid <WxH>', "the picture's cell, if it is not --cell", parseCell)
    .option('--margin <X[,Y]>', 'pixels left of and above the first cell', parseSpacing)
    .option('--gap <X[,Y]>', 'pixels between cells', parseSpacing)
    .option('--ink <COLOR>', 'RRGGBB, black, white, or "any" for all but the background', parseInk)
    .addOption(new Option('--first <HEX>', "the first cell's code point").argParser(parseFirst))
    .addOption(new Option('--chars <TEXT>', "the cells' characters, in order").conflicts('first'))
    .action(async (file, options) => (await import('./commands/import')).importFont(file, options));
}

function parseCell(text: string): Size {
  const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text.trim())?.slice(1).map(Number) ?? [0, 0];
  if (width < 1 || height < 1) throw new InvalidArgumentError('Write it like 6x12.');
  if (Math.max(width, height) <= MAX_CELL_SIDE_PX) return { width, height };
  throw new InvalidArgumentError(
    `That is over the limit of a ${MAX_CELL_SIDE_PX}x${MAX_CELL_SIDE_PX} cell.`,
  );
}

function parseSize(text: string): number {
  if (Number(text) >= 1 && Number(text) <= MAX_CELL_SIDE_PX) return Number(text);
  throw new InvalidArgumentError(
    `It is a number from 1 to ${MAX_CELL_SIDE_PX}, the limit of a cell.`,
  );
}

function parseThreshold(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('It is a number above 0 and at most 1.');
}

function parseSpacing(text: string): Point {
  const [x, y = x] = /^\d+(\s*[,x]\s*\d+)?$/.test(text) ? text.split(/[,x]/).map(Number) : [NaN];
  if (Math.max(x, y) <= MAX_GRID_SPACING_PX) return { x, y };
  throw new InvalidArgumentError(
    `Write it like 1 or 1,2, with at most ${MAX_GRID_SPACING_PX} pixels.`,
  );
}

function parseInk(text: string): string {
  const name = text.toLowerCase().replace(/^#/, '');
  if (name === ANY_INK) return name;
  if (name === 'black' || name === 'white') return name === 'black' ? '#000000' : '#ffffff';
  if (/^[\da-f]{6}$/.test(name)) return `#${name}`;
  throw new InvalidArgumentError(`"${text}" is not a colour such as ff8800.`);
}

function parseFirst(text: string): number {
  const codePoint = parseCodePoint(text);
  if (codePoint !== undefined) return codePoint;
  throw new InvalidArgumentError('Write it like U+0020 or 20.');
}
