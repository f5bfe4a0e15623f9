// The Io bitmap font format; docs/sheets.md gives the layout.
import { type Bitmap, type Size, INK, blankBitmap, sameSize } from '../../bitmap';
import { UserError } from '../../errors';
import type { PixelFont } from '../../font/pixel-font';
import { formatCodePoint, isScalarValue } from '../../unicode/code-point';
import { countOf } from '../../words';

const CHUNK_BYTES = 16;
const NAME_BYTES = 14;
const ROWS_OFFSET = 4;
export const ABF_CELL: Size = { width: 6, height: 12 };

export interface CompiledAbf {
  readonly bytes: Uint8Array;
  /** What the format could not hold, a sentence each. */
  readonly warnings: readonly string[];
}

/** `subset` is ascending and all in the font. Without it, every glyph. */
export async function compileAbf(
  font: PixelFont,
  name = font.info.name,
  subset?: readonly number[],
): Promise<CompiledAbf> {
  checkFitsAbf(font.info.cellSize);
  const codePoints = subset ?? font.cellCodePoints();
  const room = new Uint8Array(codePoints.length * CHUNK_BYTES);
  let length = 0;
  for (const codePoint of codePoints) {
    const bitmap = font.bitmap(codePoint);
    if (!bitmap) continue;
    encodeGlyph(codePoint, bitmap, room, length);
    length += CHUNK_BYTES;
  }
  const glyphs = room.subarray(0, length);
  return withHeader(name, glyphs, spacingWarnings(font, subset));
}

export function fitsAbf(cellSize: Size): boolean {
  return sameSize(cellSize, ABF_CELL);
}

export function checkFitsAbf({ width, height }: Size): void {
  if (fitsAbf({ width, height })) return;
  throw new UserError(
    `An .abf file holds 6x12 glyphs only, and this font's cell is ${width}x${height}.`,
  );
}

function encodeGlyph(codePoint: number, { data }: Bitmap, into: Uint8Array, offset: number): void {
  for (let i = 0; i < ROWS_OFFSET; i++) into[offset + i] = codePoint >>> (8 * i);
  for (let y = 0, at = 0; y < ABF_CELL.height; y++) {
    let row = 0;
    for (let x = 0; x < ABF_CELL.width; x++) if (data[at++] === INK) row |= 1 << x;
    into[offset + ROWS_OFFSET + y] = row;
  }
}

function spacingWarnings(font: PixelFont, subset?: readonly number[]): string[] {
  const written = subset && new Set(subset);
  const advanceCount = font
    .respacedCodePoints()
    .filter((each) => written?.has(each) ?? true).length;
  const pairCount = font.kerningPairs(subset).length;
  const lost = [
    advanceCount > 0 && `the advance of ${countOf(advanceCount, 'glyph')}`,
    pairCount > 0 && countOf(pairCount, 'kerning pair'),
    font.origin > 0 && 'the origin',
  ].filter(Boolean);
  if (lost.length === 0) return [];
  return [
    `An .abf file holds neither advances nor kerning, so every glyph is ${ABF_CELL.width} pixels wide. Left out: ${lost.join(', ')}.`,
  ];
}

async function withHeader(
  name: string,
  glyphs: Uint8Array,
  warnings: string[],
): Promise<CompiledAbf> {
  // The transliteration tables are large, and few names need them.
  const ascii = /^[ -~]*$/.test(name) ? name : (await import('any-ascii')).default(name);
  const stored = ascii.replace(/[^ -~]/g, ' ').slice(0, NAME_BYTES);
  const bytes = new Uint8Array(CHUNK_BYTES + glyphs.length);
  for (let i = 0; i < stored.length; i++) bytes[1 + i] = stored.charCodeAt(i);
  bytes.set(glyphs, CHUNK_BYTES);
  const warning = `An .abf name is at most ${NAME_BYTES} ASCII characters, so "${name}" is stored as "${stored}".`;
  return { bytes, warnings: stored === name ? warnings : [warning, ...warnings] };
}

/** An `.abf` kept up to date glyph by glyph, so that an edit costs the same in any font. */
export class LiveAbf {
  readonly #chunks = new Map<number, Uint8Array>();

  /** The font's cell must fit. */
  constructor(private readonly font: PixelFont) {
    this.recompile(font.codePoints());
  }

  get byteLength(): number {
    return (this.#chunks.size + 1) * CHUNK_BYTES;
  }

  recompile(codePoints: Iterable<number>): void {
    for (const codePoint of codePoints) {
      const bitmap = this.font.bitmap(codePoint);
      if (bitmap) {
        const chunk = new Uint8Array(CHUNK_BYTES);
        encodeGlyph(codePoint, bitmap, chunk, 0);
        this.#chunks.set(codePoint, chunk);
      } else {
        this.#chunks.delete(codePoint);
      }
    }
  }

  write(): Promise<CompiledAbf> {
    const glyphs = new Uint8Array(this.#chunks.size * CHUNK_BYTES);
    [...this.#chunks]
      .sort(([a], [b]) => a - b)
      .forEach(([, chunk], index) => glyphs.set(chunk, index * CHUNK_BYTES));
    return withHeader(this.font.info.name, glyphs, spacingWarnings(this.font));
  }
}

/** `overwideCount` is how many glyphs have bits set outside the cell. */
export function readAbf(bytes: Uint8Array): {
  name: string;
  glyphs: Map<number, Bitmap>;
  overwideCount: number;
} {
  if (bytes.length === 0 || bytes.length % CHUNK_BYTES !== 0) {
    throw new UserError(`It is cut short: ${bytes.length} bytes are not whole 16-byte chunks.`);
  }
  if (bytes[0] !== 0)
    throw new UserError(`Its format byte is ${bytes[0]}; only format 0 is known.`);
  const name = String.fromCharCode(...bytes.subarray(1, 1 + NAME_BYTES)).replace(/\0.*/s, '');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const glyphs = new Map<number, Bitmap>();
  let overwideCount = 0;
  for (let offset = CHUNK_BYTES, previous = -1; offset < bytes.length; offset += CHUNK_BYTES) {
    const codePoint = view.getUint32(offset, true);
    if (!isScalarValue(codePoint) || codePoint <= previous) {
      throw new UserError(
        `At byte ${offset}, ${formatCodePoint(codePoint)} is out of order or no character.`,
      );
    }
    const bitmap = blankBitmap(ABF_CELL);
    for (let i = 0; i < bitmap.data.length; i++) {
      const row = bytes[offset + ROWS_OFFSET + Math.floor(i / ABF_CELL.width)];
      if ((row >> (i % ABF_CELL.width)) & 1) bitmap.data[i] = INK;
    }
    const rows = bytes.subarray(offset + ROWS_OFFSET, offset + CHUNK_BYTES);
    if (rows.some((row) => row >> ABF_CELL.width)) overwideCount++;
    glyphs.set(codePoint, bitmap);
    previous = codePoint;
  }
  return { name, glyphs, overwideCount };
}
