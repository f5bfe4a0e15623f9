// Glyphs as text: rows of `#` and `.`, under a label such as "U+0041 A, advance 5, marker blue".
import { type Bitmap, type Size, fromTextArt, sameBytes, toTextArt } from '../bitmap';
import { MAX_ADVANCE_PX } from '../document/spacing';
import { UserError } from '../errors';
import { MARKERS } from '../sheets/sheet';
import { formatCodePoint } from '../unicode/code-point';
import { type Clip, sample } from './clip';

type Label = Omit<Clip, 'bitmap'>;

const LABEL = /^\s*U\+([0-9a-f]{1,6})\b(.*)$/iu;
const CODE_FENCE = /^\s*(```|~~~)/;
/** What surrounds a row in source code or a quoted message. */
const ROW_PREFIX = /^\s*(\/\/+|>+)/;
const QUOTED_ROW = /^\s*(["'`|])(.*)\1\s*[,;+]?\s*$/;
const BINARY_ROW = /^\s*(?:0b|B|%)([01]+)\s*,?\s*(\/\/.*)?$/;
const BRACKET_LINE = /^(.*[=:]\s*)?\s*[[\]{}()]+[,;]?\s*$/;
const PAPER = new Set('.-_0·∙⋅□⬜░○');
const KNOWN_INK = new Set('#@Xx*1Oo█▓■⬛●▀▄');
/** Bounds the padding of ragged rows. */
const MAX_ROW_LENGTH = 4096;

function labelLine({ codePoint, marker = 'none', advance }: Clip): string[] {
  if (codePoint === undefined) return [];
  const character = codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '';
  const shown = /^[\p{L}\p{N}\p{P}\p{S}]$/u.test(character) ? ` ${character}` : '';
  const parts = [formatCodePoint(codePoint) + shown];
  if (typeof advance === 'number') parts.push(`advance ${advance}`);
  if (marker !== 'none') parts.push(`marker ${marker}`);
  return [parts.join(', ')];
}

export function writeTextArt(clips: readonly Clip[]): string {
  return clips
    .map((clip) => [...labelLine(clip), ...toTextArt(clip.bitmap)].join('\n'))
    .join('\n\n');
}

function readLabel(line: string): Label | undefined {
  const [, digits, rest] = LABEL.exec(line) ?? [];
  if (!digits) return undefined;
  const codePoint = parseInt(digits, 16);
  const advanceText = /\badvance\s+(-?[\d.]+)/i.exec(rest)?.[1];
  const advance = advanceText === undefined ? null : Number(advanceText);
  if (advance !== null && !(Number.isInteger(advance) && advance >= 0 && advance <= MAX_ADVANCE_PX))
    throw new UserError(
      `The clipboard gives ${formatCodePoint(codePoint)} an advance of ${advanceText}, which is not a whole number from 0 to ${MAX_ADVANCE_PX}.`,
    );
  const markerName = /\bmarker\s+(\w+)/i.exec(rest)?.[1].toLowerCase();
  return { codePoint, advance, marker: MARKERS.find((name) => name === markerName) ?? 'none' };
}

function bareRow(line: string): string {
  const row = line.replace(ROW_PREFIX, '');
  return QUOTED_ROW.exec(row)?.[2] ?? BINARY_ROW.exec(row)?.[1] ?? row;
}

/** Art has one kind of ink, or several of the usual kinds. Prose has neither. */
function isArt(rows: readonly string[]): boolean {
  const inks = new Set<string>();
  for (const row of rows) for (const each of row) if (!PAPER.has(each)) inks.add(each);
  inks.delete(' ');
  const isMultiline = rows.filter((row) => row.trim()).length > 1;
  if (!isMultiline) return /^[#.█ ]+$/.test(rows.join(''));
  return inks.size === 1 || [...inks].every((ink) => KNOWN_INK.has(ink));
}

function toBitmap(rows: readonly string[], cellSize: Size): Bitmap {
  const draw = (row: string, blank = ''): string =>
    Array.from(row, (each) => (PAPER.has(each) || each === ' ' || each === blank ? '.' : '#')).join(
      '',
    );
  const hasHalfBlocks = rows.some((row) => /[▀▄]/.test(row));
  const bitmap = fromTextArt(
    rows.flatMap((row) => (hasHalfBlocks ? [draw(row, '▄'), draw(row, '▀')] : [draw(row)])),
  );
  if (bitmap.width !== cellSize.width * 2 || !rows.some((row) => row.includes('██'))) return bitmap;
  // Terminals print each pixel twice, to make it square.
  const size = { width: cellSize.width, height: bitmap.height };
  const [even, odd] = [0, 1].map((x) => sample(bitmap, size, { x, y: 0 }, { x: 2, y: 1 }));
  return sameBytes(even.data, odd.data) ? even : bitmap;
}

/** With spaces for background, an empty line is a row, and indentation may be part of the drawing. */
function readSpacedArt(lines: readonly string[], cellSize: Size): string[][] {
  const first = lines.findIndex((line) => line.trim());
  if (first < 0) return [];
  const drawn = lines.slice(first, lines.findLastIndex((line) => line.trim()) + 1);
  const rows = lines.length === cellSize.height ? lines : drawn;
  if (rows.every((row) => row.length <= cellSize.width)) return [[...rows]];
  const indent = drawn.reduce(
    (least, row) => (row.trim() ? Math.min(least, row.search(/\S/)) : least),
    Infinity,
  );
  return [rows.map((row) => row.slice(indent).trimEnd())];
}

/** With a visible background, empty lines and gaps part one glyph from the next. */
function readDottedArt(lines: readonly string[]): string[][] {
  const paragraphs = lines
    .map((line) => line.trim())
    .join('\n')
    .split(/\n{2,}/)
    .filter((paragraph) => paragraph.trim());
  return paragraphs.flatMap((paragraph) => {
    const rows = paragraph.trim().split('\n');
    const words = rows.map((row) => row.split(/ +/));
    if (words.some((row) => row.length !== words[0].length)) return [rows];
    if (words.flat().every((word) => [...word].length === 1))
      return [words.map((row) => row.join(''))];
    return words[0].map((_, column) => words.map((row) => row[column]));
  });
}

/** The glyphs in a text, or none if it is not text art. */
export function readTextArt(text: string, cellSize: Size): Clip[] {
  const lines = text
    .replace(/[\u200b\ufeff]|\ufe0f/g, '')
    .replace(/(\r\n?|\n)$/, '')
    .split(/\r\n?|[\n\u2028]/);
  if (lines.some((line) => line.length > MAX_ROW_LENGTH)) return [];
  const blocks: { label?: Label; rows: string[] }[] = [{ rows: [] }];
  for (const line of lines) {
    const row = bareRow(line.replace(/\s/g, ' ').replaceAll('…', '...'));
    const label = readLabel(row);
    if (label) blocks.push({ label, rows: [] });
    else if (!CODE_FENCE.test(line) && !BRACKET_LINE.test(row.trim()))
      blocks.at(-1)?.rows.push(row);
  }
  const drawn = blocks.filter(({ rows }) => rows.some((row) => row.trim()));
  if (!drawn.every(({ rows }) => isArt(rows))) return [];
  const isDotted = drawn.some(({ rows }) => rows.some((row) => [...row].some((c) => PAPER.has(c))));
  return drawn.flatMap(({ label, rows }) =>
    (isDotted ? readDottedArt(rows) : readSpacedArt(rows, cellSize)).map((art, index) => ({
      ...(index === 0 && label),
      bitmap: toBitmap(art, cellSize),
    })),
  );
}
