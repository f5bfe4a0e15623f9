import { UserError } from '../../errors';
import type { PixelFont } from '../../font/pixel-font';
import { displayCharacter, formatCodePoint, toHex } from '../../unicode/code-point';
import { countOf } from '../../words';
import { loadCharset, unicodeCharset } from '../charsets';
import { cByteLines, cComment, cGuarded, cSymbol } from '../shared/c-source';
import { kerningWarnings, omissionWarnings } from '../shared/cannot-hold';
import type { WriteJob, Writer } from '../writer';
import { type GfxTables, GLYPH_FIELDS, MAX_BITMAP_BYTES, buildTables } from './tables';

const FILE = 'An Adafruit GFX font';
const LAST_STOCK_CODE = 0xff;
/** Not 0xFFFF, where a renderer's 16-bit loop to `last` would never end. */
const LAST_WIDE_CODE = 0xfffd;
/** Seven on AVR; other compilers pad it to this. */
const GLYPH_STRUCT_BYTES = 8;
const LINE_END_CODES = [10, 13];

export const gfxWriter: Writer<PixelFont> = {
  async write(job) {
    const { font, codePoints } = job;
    const codePage = String(job.options['code-page'] ?? '').trim() || 'latin1';
    const { codePointByCode, limit } = await assignCodes(codePoints, codePage);
    if (codePointByCode.size === 0) throw new UserError(`${limit}. No glyph would be left.`);
    const tables = buildTables(font, codePointByCode);
    const coded = new Set(codePointByCode.values());
    const uncoded = codePoints.filter((codePoint) => !coded.has(codePoint));
    const written = [...tables.glyphs.values()].map(({ codePoint }) => codePoint);
    const warnings = [
      ...omissionWarnings(limit, uncoded),
      ...omissionWarnings(
        `${FILE} holds ${countOf(MAX_BITMAP_BYTES, 'byte')} of bitmaps, as its offsets have 16 bits`,
        tables.overflow,
      ),
      ...kerningWarnings(FILE, { font, codePoints: written }),
    ];
    const { first, last } = codeRange(tables);
    if (last > LAST_STOCK_CODE) {
      warnings.push(
        'This font has codes past 255, which Adafruit’s own renderer misreads. It needs one that decodes UTF-8.',
      );
    }
    if (LINE_END_CODES.some((code) => tables.glyphs.get(code)?.width)) {
      warnings.push('The glyphs at codes 10 and 13 are never printed: those codes end a line.');
    }
    const bytes = new TextEncoder().encode(headerText(job, tables, codePage));
    return {
      files: [{ path: `${job.fileStem}.h`, bytes }],
      warnings,
      omitted: [...uncoded, ...tables.overflow].sort((a, b) => a - b),
      compiledByteLength: tables.bitmaps.length + (last - first + 1) * GLYPH_STRUCT_BYTES,
    };
  },
};

/** `limit` says why a character may have got no code. */
async function assignCodes(
  codePoints: readonly number[],
  codePage: string,
): Promise<{ codePointByCode: Map<number, number>; limit: string }> {
  const charset = await loadCharset(codePage);
  const isWide = charset === unicodeCharset;
  const wanted = new Set(codePoints);
  const codePointByCode = new Map<number, number>();
  for (let code = 0; code <= (isWide ? LAST_WIDE_CODE : LAST_STOCK_CODE); code++) {
    const codePoint = charset(code);
    if (codePoint !== undefined && wanted.has(codePoint)) codePointByCode.set(code, codePoint);
  }
  const limit = isWide
    ? `${FILE} holds no character past ${formatCodePoint(LAST_WIDE_CODE)}`
    : `Adafruit GFX draws the codes 0 to 255 only, here those of ${codePage}. For other characters, set the code page`;
  return { codePointByCode, limit };
}

function codeRange({ glyphs }: GfxTables): { first: number; last: number } {
  const codes = [...glyphs.keys()];
  return { first: codes[0], last: codes[codes.length - 1] };
}

function headerText(job: WriteJob<PixelFont>, tables: GfxTables, codePage: string): string {
  const { height } = job.font.info.cellSize;
  // The size also keeps a name such as "Serial" clear of Arduino's own.
  const symbol = `${cSymbol(job.name)}_${height}px`;
  const { first, last } = codeRange(tables);
  const about = [
    job.name,
    job.credits,
    `An Adafruit GFX font, with the character codes of ${codePage}.`,
    `Include it after the display library, then call setFont(&${symbol}).`,
  ];
  const definition = `#include <stdint.h>

#ifndef PROGMEM
#define PROGMEM
#endif

const uint8_t ${symbol}Bitmaps[] PROGMEM = {
${cByteLines(tables.bitmaps)}};

// ${GLYPH_FIELDS.join(', ')}
const GFXglyph ${symbol}Glyphs[] PROGMEM = {
${glyphLines(tables)}};

const GFXfont ${symbol} PROGMEM = {
  (uint8_t *)${symbol}Bitmaps,
  (GFXglyph *)${symbol}Glyphs,
  0x${toHex(first, 2)}, 0x${toHex(last, 2)}, ${height},
};
`;
  return `${cComment(about.filter(Boolean).join('\n'))}\n${cGuarded(symbol, definition)}`;
}

/** The array has no gaps, so a code without a glyph gets one that neither draws nor advances. */
function glyphLines(tables: GfxTables): string {
  const { first, last } = codeRange(tables);
  let lines = '';
  for (let code = first; code <= last; code++) {
    const glyph = tables.glyphs.get(code);
    const fields = GLYPH_FIELDS.map((name, i) => String(glyph?.[name] ?? 0).padStart(i ? 3 : 5));
    const character = glyph ? displayCharacter(glyph.codePoint) : '';
    const label = `0x${toHex(code, 2)}${character && ` '${character}'`}`;
    lines += `  {${fields.join(', ')}}, ${cComment(label)}`;
  }
  return lines;
}
