// Adobe's Glyph Bitmap Distribution Format 2.1 and 2.2, with Microsoft's grey extension (2.3).
// As lenient as real files need: see read.test.ts.
import { type Bitmap, INK } from '../../bitmap';
import { countOf } from '../../words';
import type { ReadContext, SourceFont } from '../reader';
import { hexDigitAt } from '../shared/rows';
import { Lines } from './lines';
import {
  BitmapBudget,
  type XFont,
  type XGlyph,
  excerpt,
  glyphWarning,
  toSourceFont,
} from './x-font';

const DEPTHS = [1, 2, 4, 8];
const MAX_CODE = 0xffffffff;
const HEX_ROW = /^[0-9a-f]+$/i;

interface Header {
  readonly properties: Map<string, string>;
  /** Width, height, left and bottom. */
  box?: number[];
  advance?: number;
  bitsPerPixel: number;
  glyphCount?: number;
}

export async function readBdf(
  bytes: Uint8Array,
  { charset, threshold = 0.5 }: Pick<ReadContext, 'charset' | 'threshold'> = {},
): Promise<SourceFont> {
  return toSourceFont(parse(new Lines(bytes), threshold), charset);
}

function parse(lines: Lines, threshold: number): XFont {
  const header = readHeader(lines);
  const reader = new GlyphReader(lines, header, threshold);
  const glyphs: XGlyph[] = [];
  while (lines.text && lines.keyword !== 'ENDFONT') {
    if (lines.keyword === 'STARTCHAR') glyphs.push(reader.read());
    else if (lines.keyword === 'ENDCHAR') lines.advance();
    else lines.fail(`STARTCHAR should begin a glyph, but the line is "${excerpt(lines.text)}"`);
  }
  const warnings = reader.warnings();
  const { glyphCount = glyphs.length, properties } = header;
  if (glyphs.length !== glyphCount) {
    const counts = `${countOf(glyphs.length, 'glyph')} where it declares ${glyphCount}`;
    if (!lines.text && glyphs.length < glyphCount) {
      lines.fail(`the file is cut short: it has ${counts}`);
    }
    warnings.push(`The file has ${counts}.`);
  }
  while (lines.text && lines.keyword !== 'STARTFONT') lines.advance();
  if (lines.text) warnings.push(`${lines.place()}, another font begins. Only the first was read.`);
  return { properties, ...lineMetrics(header, glyphs), glyphs, warnings };
}

function readHeader(lines: Lines): Header {
  if (!/^STARTFONT/i.test(lines.text)) lines.fail('the file does not begin with STARTFONT');
  const header: Header = { properties: new Map(), bitsPerPixel: 1 };
  for (lines.advance(); !/^(STARTCHAR|ENDFONT)$/.test(lines.keyword); lines.advance()) {
    const { keyword } = lines;
    if (!keyword) lines.fail('the file is cut short before its first glyph');
    else if (keyword === 'FONTBOUNDINGBOX') header.box = lines.numbers(4);
    else if (keyword === 'DWIDTH') [header.advance] = lines.numbers(1);
    else if (keyword === 'CHARS') [header.glyphCount] = lines.numbers(0, MAX_CODE);
    else if (keyword === 'SIZE')
      header.bitsPerPixel = lines.numbers(0).at(3) || header.bitsPerPixel;
    else if (keyword === 'BITS_PER_PIXEL') [header.bitsPerPixel] = lines.numbers(1);
    else header.properties.set(keyword, unquote(lines.value));
    if (!DEPTHS.includes(header.bitsPerPixel)) {
      lines.fail(
        `the font has ${header.bitsPerPixel} bits a pixel; only 1, 2, 4 and 8 can be read`,
      );
    }
  }
  return header;
}

function unquote(value: string): string {
  return value.startsWith('"') ? value.slice(1).replace(/"$/, '').replaceAll('""', '"') : value;
}

/** As the properties state them, or else from the font's box, or else from its glyphs'. */
function lineMetrics(
  { properties, box }: Header,
  glyphs: readonly XGlyph[],
): { ascent: number; descent: number } {
  const stated = (key: string): number | undefined => {
    const rows = parseInt(properties.get(key) ?? '', 10);
    return Math.abs(rows) <= 0x7fff ? rows : undefined;
  };
  const furthest = (reach: (glyph: XGlyph) => number): number =>
    glyphs.reduce((most, glyph) => Math.max(most, reach(glyph)), 0);
  const boxAscent = box?.[1] ? box[1] + box[3] : furthest(({ top }) => top);
  const boxDescent = box?.[1] ? -box[3] : furthest(({ top, bitmap }) => bitmap.height - top);
  const ascent = Math.max(0, stated('FONT_ASCENT') ?? boxAscent);
  // Some tools write the descent as a y coordinate.
  const descent = Math.abs(stated('FONT_DESCENT') ?? Math.max(0, boxDescent));
  if (ascent + descent > 0) return { ascent, descent };
  return { ascent: Math.max(1, boxAscent), descent: Math.max(0, boxDescent) };
}

class GlyphReader {
  readonly #budget = new BitmapBudget();
  readonly #short: string[] = [];
  readonly #overflowing: string[] = [];
  /** The least value of a pixel that is ink. */
  readonly #inkFrom: number;
  #hasGrey = false;

  constructor(
    private readonly lines: Lines,
    private readonly header: Header,
    private readonly threshold: number,
  ) {
    this.#inkFrom = Math.max(1, Math.ceil(threshold * (2 ** header.bitsPerPixel - 1)));
  }

  /** From STARTCHAR to the line after the glyph. */
  read(): XGlyph {
    const lines: Lines = this.lines;
    const name = lines.value;
    let { box, advance } = this.header;
    let code: number | undefined;
    let keyword: string;
    for (lines.advance(); !endsFields((keyword = lines.keyword)); lines.advance()) {
      // In `ENCODING -1 n`, n is the code.
      if (keyword === 'ENCODING') code = lines.numbers(1, MAX_CODE).find((number) => number >= 0);
      else if (keyword === 'DWIDTH') [advance] = lines.numbers(1);
      else if (keyword === 'BBX') box = lines.numbers(4);
      else if (HEX_ROW.test(lines.text)) lines.fail('a row of pixels comes before BITMAP');
    }
    if (!keyword) this.#failInside(name);
    if (!box) lines.fail(`the glyph "${excerpt(name)}" has no BBX`);
    const [width, height, left, bottom] = box;
    const bitmap = this.#budget.take({ width, height }, lines.place);
    if (keyword === 'BITMAP') lines.advance();
    this.#readRows(bitmap, name);
    return { name, code, bitmap, left, top: bottom + height, advance: advance ?? width };
  }

  warnings(): string[] {
    const percent = Math.round(this.threshold * 100);
    return [
      ...(this.#hasGrey
        ? [`The font has grey pixels. Those of ${percent}% or more became ink.`]
        : []),
      ...glyphWarning('Rows missing from a bitmap were left blank', this.#short),
      ...glyphWarning("Bits set outside a glyph's BBX were left out, as in X11", this.#overflowing),
    ];
  }

  #readRows(bitmap: Bitmap, name: string): void {
    const { lines } = this;
    let [y, overflows] = [0, false];
    for (; HEX_ROW.test(lines.text); y++, lines.advance()) {
      if (!this.#readRow(lines.text, bitmap, y)) overflows = true;
    }
    const { keyword } = lines;
    if (!keyword) this.#failInside(name);
    if (keyword === 'BITMAP' || !endsFields(keyword)) {
      lines.fail(`"${excerpt(lines.text)}" is not a row of hexadecimal digits`);
    }
    if (keyword === 'ENDCHAR') lines.advance();
    if (overflows) this.#overflowing.push(name);
    if (y < bitmap.height && bitmap.width > 0) this.#short.push(name);
  }

  /** Whether all of the row's ink lay within the bitmap. */
  #readRow(digits: string, { width, height, data }: Bitmap, y: number): boolean {
    const depth = this.header.bitsPerPixel;
    const full = (1 << depth) - 1;
    let fits = true;
    for (let i = 0; i < digits.length; i += 2) {
      const byte =
        (hexDigitAt(digits, i) << 4) | (i + 1 < digits.length ? hexDigitAt(digits, i + 1) : 0);
      if (byte === 0) continue;
      for (let shift = 8 - depth, x = (i * 4) / depth; shift >= 0; shift -= depth, x++) {
        const value = (byte >> shift) & full;
        if (value === 0) continue;
        if (value !== full) this.#hasGrey = true;
        if (x >= width || y >= height) fits = false;
        else if (value >= this.#inkFrom) data[y * width + x] = INK;
      }
    }
    return fits;
  }

  #failInside(name: string): never {
    this.lines.fail(`the file is cut short inside the glyph "${excerpt(name)}"`);
  }
}

function endsFields(keyword: string): boolean {
  return /^(BITMAP|ENDCHAR|STARTCHAR|ENDFONT|)$/.test(keyword);
}
