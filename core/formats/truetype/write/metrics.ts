// The tables that describe the font as a whole. Fields are in the order of
// https://learn.microsoft.com/typography/opentype/spec/head, /hhea, /maxp, /os2 and /post.
import type { FontMetrics } from '../../../font/font';
import { UNITS_PER_PX, VENDOR_ID } from '../conventions';
import { codePageFields, unicodeRangeFields } from './coverage-bits';
import type { EncodedGlyph } from './glyph';
import { long, tag, words } from './sfnt';

/** 1 January 2000, in seconds since 1904: a clock would make each export differ. */
const FIXED_DATE = [0, 0, ...long(3_029_529_600)];
/** The baseline is at y = 0, the left bearing is the least x, and sizes are whole pixels. */
const HEAD_FLAGS = 0b1011;
const REGULAR_WITH_TYPO_METRICS = 0b1100_0000;

/** `glyphs` starts with the one for missing characters. */
export function metricsTables(
  metricsPx: FontMetrics,
  glyphs: readonly EncodedGlyph[],
  codePoints: readonly number[],
): Record<string, Uint8Array> {
  const units = (px = 0): number => px * UNITS_PER_PX;
  const { underline, strikethrough } = metricsPx;
  const [em, ascent, descent] = [metricsPx.unitsPerEm, metricsPx.ascent, metricsPx.descent].map(
    units,
  );
  const inked = glyphs.flatMap(({ bounds, advance }) => (bounds ? [{ ...bounds, advance }] : []));
  const [xMin, yMin] = [-greatest(inked, (box) => -box.xMin), -greatest(inked, (box) => -box.yMin)];
  const [xMax, yMax] = [greatest(inked, (box) => box.xMax), greatest(inked, (box) => box.yMax)];
  const advances = glyphs.map(({ advance }) => advance).filter((advance) => advance > 0);
  const isMonospaced =
    new Set(
      glyphs
        .slice(1)
        .map(({ advance }) => advance)
        .filter(Boolean),
    ).size === 1;
  // Glyphs at the end that advance alike share one entry.
  let fullEntries = glyphs.length;
  while (fullEntries > 1 && glyphs[fullEntries - 1].advance === glyphs[fullEntries - 2].advance)
    fullEntries--;
  const scriptSize = Math.round((em * 2) / 3);

  return {
    head: words([
      ...[1, 0, 1, 0, 0, 0, ...long(0x5f0f3cf5), HEAD_FLAGS, em, ...FIXED_DATE, ...FIXED_DATE],
      ...[xMin, yMin, xMax, yMax],
      ...[0, metricsPx.unitsPerEm, 2, 1, 0], // Style, smallest size, direction, long loca, format.
    ]),
    hhea: words([
      ...[1, 0, ascent, -descent, 0, greatest(glyphs, (glyph) => glyph.advance)],
      ...[xMin, -greatest(inked, (box) => box.xMax - box.advance), xMax],
      ...[1, 0, 0, 0, 0, 0, 0, 0, fullEntries], // An upright caret, then reserved fields.
    ]),
    hmtx: words(
      glyphs.flatMap(({ advance, bounds }, id) => [
        ...(id < fullEntries ? [advance] : []),
        bounds?.xMin ?? 0,
      ]),
    ),
    maxp: words([
      ...[1, 0, glyphs.length],
      ...[
        greatest(glyphs, (glyph) => glyph.pointCount),
        greatest(glyphs, (glyph) => glyph.contourCount),
      ],
      ...[0, 0, 1, 0, 0, 0, 0, 2, 0, 0, 0], // One zone, and a stack of two for prep.
    ]),
    'OS/2': words([
      ...[4, Math.round(advances.reduce((sum, each) => sum + each, 0) / (advances.length || 1))],
      ...[400, 5, 0], // Regular weight and width, and free to embed.
      ...[scriptSize, scriptSize, 0, units(Math.round(metricsPx.unitsPerEm / 8))], // Subscripts.
      ...[scriptSize, scriptSize, 0, units(Math.round(metricsPx.unitsPerEm / 3))], // Superscripts.
      ...[units(strikethrough.thickness), units(strikethrough.top), 0],
      ...[0x0200, isMonospaced ? 9 : 0, 0, 0, 0], // PANOSE: a text face, and its proportion.
      ...unicodeRangeFields(codePoints).flatMap(long),
      ...[...tag(VENDOR_ID), REGULAR_WITH_TYPO_METRICS],
      ...[codePoints[0], codePoints[codePoints.length - 1]].map((each) => Math.min(each, 0xffff)),
      ...[ascent, -descent, 0, Math.max(ascent, yMax), Math.max(descent, -yMin)],
      ...codePageFields(codePoints).flatMap(long),
      ...[units(metricsPx.xHeight), units(metricsPx.capHeight), 0, 0x20, 2],
    ]),
    post: words([
      ...[3, 0, 0, 0, units(underline.top), units(underline.thickness)],
      ...[Number(isMonospaced), 0, 0, 0, 0].flatMap(long),
    ]),
  };
}

function greatest<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, valueOf(item)), -Infinity);
}
