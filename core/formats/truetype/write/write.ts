// The tables are written here, not by a library: those at hand stamp the time, take kerning only
// as finished bytes, and hold every point of every glyph as an object at once.
import { UserError } from '../../../errors';
import { glyphOnce } from '../../../font/font';
import type { PixelFont } from '../../../font/pixel-font';
import type { PixelStyle } from '../../../font/pixel-styles';
import { formatCodePoint } from '../../../unicode/code-point';
import { countOf } from '../../../words';
import type { WriteJob } from '../../writer';
import { UNITS_PER_PX, isRightToLeftPair } from '../conventions';
import { cmapTable } from './cmap';
import { type EncodedGlyph, encodeGlyph } from './glyph';
import { type GlyphPair, MAX_KERN_TABLE_PAIRS, gposTable, kernTable } from './kerning';
import { metricsTables } from './metrics';
import { nameTable } from './names';
import { joined, long, sfntFile, startsOf, words } from './sfnt';

/** One more glyph stands for missing characters. */
const MAX_CHARACTERS = 65_534;
/** FreeType counts a glyph's points, and four of its own, in 15 bits. */
const MAX_POINTS = 32_763;
const GLYPHS_PER_REPORT = 512;

/**
 * Turns on dropout control, and turns off grid-fitting. Given no program longer than the first of
 * these, FreeType hints the font by itself, which may move pixels.
 */
const PREP = new Uint8Array([0xb8, 0x01, 0xff, 0x85, 0xb0, 0x04, 0x8d, 0xb1, 0x01, 0x01, 0x8e]);
/** Grey edges at every size, which leaves whole multiples sharp. */
const GASP = words([1, 1, 0xffff, 2]);

type Job = Pick<WriteJob<PixelFont>, 'font' | 'name' | 'credits' | 'codePoints'> &
  Partial<Pick<WriteJob, 'reportProgress'>>;

export async function writeTrueType(
  job: Job,
  style: PixelStyle = 'square',
): Promise<{ bytes: Uint8Array; warnings: string[]; omitted: number[] }> {
  const codePoints = job.codePoints.slice(0, MAX_CHARACTERS);
  const omitted = job.codePoints.slice(MAX_CHARACTERS);
  const glyphs = encodeGlyphs({ ...job, codePoints }, style);
  const outlines = glyphs.map(({ bytes }) => bytes);
  const pairs = glyphPairs(job.font, codePoints);
  const { bytes: name, warnings } = await nameTable(job.name, job.credits);
  if (omitted.length > 0) {
    warnings.push(
      `A TrueType font holds at most ${countOf(MAX_CHARACTERS, 'character')}, so it lacks the ${countOf(omitted.length, 'glyph')} from ${formatCodePoint(omitted[0])} on. Export that range as a second font.`,
    );
  }
  if (pairs.length > MAX_KERN_TABLE_PAIRS) {
    warnings.push(
      `Old programs that read only the kern table get the first ${countOf(MAX_KERN_TABLE_PAIRS, 'kerning pair')}. Browsers and other programs get them all.`,
    );
  }
  const bytes = sfntFile({
    ...metricsTables(job.font.metrics, glyphs, codePoints),
    ...(pairs.length > 0 && { GPOS: gposTable(pairs), kern: kernTable(pairs) }),
    cmap: cmapTable(codePoints),
    gasp: GASP,
    glyf: joined(outlines),
    loca: words(startsOf(outlines, 0).flatMap(long)),
    name,
    prep: PREP,
  });
  return { bytes, warnings, omitted };
}

function encodeGlyphs(
  { font, codePoints, reportProgress }: Job,
  style: PixelStyle,
): EncodedGlyph[] {
  const styled = font.styled(style);
  const { outline, advance } = styled.missingGlyph;
  const glyphs = codePoints.map((codePoint, i) => {
    if (i % GLYPHS_PER_REPORT === 0) reportProgress?.(i / codePoints.length);
    const glyph = encodeGlyph(glyphOnce(styled, codePoint)?.outline ?? [], font.advance(codePoint));
    if (glyph.pointCount <= MAX_POINTS) return glyph;
    throw new UserError(
      `In this pixel style ${formatCodePoint(codePoint)} has more points than a TrueType glyph can hold. Choose the square style.`,
    );
  });
  // Programs tell a monospaced font by all its advances, this one included.
  const advances = new Set(codePoints.map((codePoint) => font.advance(codePoint)).filter(Boolean));
  return [encodeGlyph(outline, advances.size === 1 ? [...advances][0] : advance), ...glyphs];
}

function glyphPairs(font: PixelFont, codePoints: readonly number[]): GlyphPair[] {
  const ids = new Map(codePoints.map((codePoint, i) => [codePoint, i + 1]));
  return font.kerningPairs(codePoints).map(({ left, right, amount }) => ({
    leftId: ids.get(left) ?? 0,
    rightId: ids.get(right) ?? 0,
    units: amount * UNITS_PER_PX,
    isRightToLeft: isRightToLeftPair(left, right),
  }));
}
