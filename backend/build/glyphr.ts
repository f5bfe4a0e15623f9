// The keys of glyphr's fonts.toml (https://github.com/Bridiro/glyphr), old and new.
import { UserError } from '../../core/errors';
import type { RawOptions } from '../../core/formats/options';
import { isScalarValue } from '../../core/unicode/code-point';
import type { CodePointRange } from '../../core/unicode/ranges';
import type { Table } from './table';

/** glyphr measures distance in glyph boxes, and a capital's box is about this much of the size. */
const BOX_PER_SIZE = 0.7;
/** Under this, interpolating between clamped texels bends the edge. */
const MIN_SPREAD_PX = 2;
const MAX_SPREAD_PX = 8;
const KINDS = ['SDF', 'Bitmap'];

/** "A-Za-z0-9 !": a hyphen between two characters is a range, and at either end it is itself. */
export function parseCharacters(pattern: string): CodePointRange[] {
  const codePoints = Array.from(pattern, (character) => character.codePointAt(0) ?? 0);
  const ranges: CodePointRange[] = [];
  for (let i = 0; i < codePoints.length; i++) {
    const isRange = codePoints[i] === 0x2d && i > 0 && i + 1 < codePoints.length;
    if (isRange) i++;
    const last = codePoints[i];
    // glyphr takes a backward range as its two ends alone.
    ranges.push([isRange ? Math.min(codePoints[i - 2], last) : last, last]);
  }
  return ranges;
}

/**
 * Some systems save "é" as a letter and a mark. This works on the file's text, so that a mark
 * written as an escape stays one; and on such pairs alone, so that the ohm sign stays too.
 */
export function composeCharacterLists(toml: string): string {
  return toml.replace(/^[ \t]*(?:characters|char[_-]range)[ \t]*=.*/gm, (line) =>
    line.replace(/\p{L}[\p{M}\u1161-\u11c2]+/gu, (letter) => letter.normalize('NFC')),
  );
}

export function readCharacters(table: Table): CodePointRange[] | undefined {
  const expected = 'characters such as "A-Za-z0-9", or two code points such as [32, 126]';
  return table.read(table.either('characters', 'char_range'), expected, (value) => {
    if (typeof value === 'string' && value !== '') return parseCharacters(value);
    const isPair =
      Array.isArray(value) &&
      value.length === 2 &&
      value.every((end) => Number.isInteger(end) && isScalarValue(end as number));
    if (!isPair) return undefined;
    const [first, last] = value as number[];
    if (first > last) throw new UserError('The range ends before it starts.');
    return [[first, last] as const];
  });
}

/** The kind of glyph, and the table that holds its settings. */
function readKind(table: Table): { kind?: string; settings?: Table } {
  const format = table.child('format');
  if (!format) return { kind: 'SDF', settings: table };
  if (format.has('type')) {
    const kind = format.read('type', '"SDF" or "Bitmap"', (type) => KINDS.find((k) => k === type));
    return { kind, settings: format };
  }
  const kinds = KINDS.filter((kind) => format.has(kind));
  format.refuseOthers();
  if (kinds.length === 1) return { kind: kinds[0], settings: format.child(kinds[0]) };
  table.fault('format', ' must hold either SDF or Bitmap.');
  return {};
}

/** The C header's options for a table that names no format of ours. */
export function readGlyphrOptions(table: Table, sizePx: number | undefined): RawOptions {
  const { kind, settings } = readKind(table);
  const steepness = settings?.read('spread', 'a number above 0', (value) =>
    typeof value === 'number' && value > 0 ? value : undefined,
  );
  // glyphr's padding shrinks the glyph to make room for the field. Ours always has that room.
  settings?.read('padding', 'a whole number from 0', (value) =>
    Number.isInteger(value) && (value as number) >= 0 ? value : undefined,
  );
  if (settings !== table) settings?.refuseOthers();
  if (kind === 'Bitmap') return { glyphs: 'mono' };
  if (steepness === undefined || sizePx === undefined) return { glyphs: 'sdf' };
  // glyphr's value is 0.5 + spread * distance, so it saturates 0.5 / spread boxes from the edge.
  const reachPx = Math.round((0.5 / steepness) * BOX_PER_SIZE * sizePx);
  const spread = Math.min(Math.max(reachPx, MIN_SPREAD_PX), MAX_SPREAD_PX);
  return { glyphs: 'sdf', spread };
}
