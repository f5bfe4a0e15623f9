// TTF, OTF, WOFF and WOFF2 as pixels.
import { UserError } from '../../../errors';
import { MAX_FILE_BYTES } from '../../../limits';
import type { Outline } from '../../../outline/outline';
import { countOf } from '../../../words';
import type { ReadContext, SourceFont, SourceGlyph } from '../../reader';
import { describeGlyphs } from '../../shared/cannot-hold';
import { collectionWarnings } from './container';
import {
  type Face,
  causeOf,
  codePointsOf,
  hasTable,
  hideColourTables,
  lineExtents,
  nameOf,
  openFace,
} from './face';
import { readKerning } from './kerning';
import { type ReadGlyph, outlineOf, pixelReader } from './pixels';
import { chooseSize } from './size';
import { checkedFont } from './unpack';

const SAMPLE_GLYPHS = 200;
const COLOUR_TABLES = ['COLR', 'sbix', 'CBDT', 'SVG '];

type Options = Pick<ReadContext, 'sizePx' | 'threshold' | 'chooseCodePoints'>;

export async function readTrueType(bytes: Uint8Array, options: Options): Promise<SourceFont> {
  try {
    const font = readFace(openFace(await checkedFont(bytes)), options);
    return { ...font, warnings: [...collectionWarnings(bytes), ...font.warnings] };
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = causeOf(error);
    throw new UserError(`${cause[0].toUpperCase()}${cause.slice(1)}.`, { cause: error });
  }
}

function readFace(face: Face, { sizePx, threshold = 0.5, chooseCodePoints }: Options): SourceFont {
  const hasColour = COLOUR_TABLES.some((tag) => hasTable(face, tag));
  hideColourTables(face);
  const available = codePointsOf(face);
  const allById = charactersByGlyph(face, available);
  // From the whole font, so that every part of it comes out at one size.
  const sizing = chooseSize(face, sampleOutlines(face, [...allById.keys()]), sizePx);
  const codePointsById = chooseCodePoints
    ? charactersByGlyph(face, chooseCodePoints(available))
    : allById;
  const { unitsPerPx, strike } = sizing;
  const { glyphs, damaged, absent, offGrid } = readGlyphs(
    codePointsById,
    pixelReader(face, sizing, threshold),
  );
  if (glyphs.size === 0) throw new Error('it has no readable glyph for any character');
  const { kerning, warnings: kerningWarnings } = readKerning(face, codePointsById, unitsPerPx);
  const { ascent, descent } = lineExtents(face);
  const hasStrikeLine = strike && strike.ascentPx > 0;
  const unnamedCount = chooseCodePoints ? 0 : face.numGlyphs - 1 - allById.size;
  const style = nameOf(face, 'preferredSubfamily', 'fontSubfamily') ?? '';
  const family = nameOf(face, 'preferredFamily', 'fontFamily');
  return {
    name:
      family &&
      (/^(regular|normal|book|roman|medium|)$/i.test(style) ? family : `${family} ${style}`),
    credits: ['copyright', 'license', 'licenseURL']
      .flatMap((key) => nameOf(face, key) || [])
      .join('\n'),
    ascent: hasStrikeLine ? strike.ascentPx : Math.max(0, Math.round(ascent / unitsPerPx)),
    descent: hasStrikeLine ? strike.descentPx : Math.round(descent / unitsPerPx),
    lineGap: hasStrikeLine ? 0 : Math.round(face.lineGap / unitsPerPx),
    glyphs,
    kerning: kerning.filter(({ left, right }) => glyphs.has(left) && glyphs.has(right)),
    warnings: [
      ...sizing.warnings,
      damaged.length > 0 && `Left out as damaged: ${describeGlyphs(damaged)}.`,
      absent.length > 0 && `Left out, with bitmaps only at other sizes: ${describeGlyphs(absent)}.`,
      offGrid.length > 0 &&
        `Not drawn in whole square pixels, and so rasterised: ${describeGlyphs(offGrid)}.`,
      unnamedCount > 0 &&
        `Left out for having no code point, as ligatures and alternates do: ${countOf(unnamedCount, 'glyph')}.`,
      hasColour && 'Colour is not kept: a glyph that has no plain outline comes out blank.',
      hasTable(face, 'fvar') && 'This is a variable font, and its default style was read.',
      ...kerningWarnings,
    ].filter((warning) => warning !== false),
  };
}

function charactersByGlyph(face: Face, ascending: readonly number[]): Map<number, number[]> {
  const codePointsById = new Map<number, number[]>();
  for (const codePoint of ascending) {
    const glyphId = face._cmapProcessor.lookup(codePoint);
    const codePoints = codePointsById.get(glyphId) ?? [];
    codePointsById.set(glyphId, codePoints);
    codePoints.push(codePoint);
  }
  return codePointsById;
}

/** Spread evenly through the font. */
function sampleOutlines(face: Face, glyphIds: readonly number[]): Outline[] {
  const stride = Math.ceil(glyphIds.length / SAMPLE_GLYPHS);
  return glyphIds
    .filter((_, i) => i % stride === 0)
    .map((glyphId) => {
      try {
        return outlineOf(face, glyphId);
      } catch {
        return []; // Reported when the glyph is read.
      }
    });
}

function readGlyphs(
  codePointsById: ReadonlyMap<number, readonly number[]>,
  readGlyph: (glyphId: number) => ReadGlyph | undefined,
): { glyphs: Map<number, SourceGlyph>; damaged: number[]; absent: number[]; offGrid: number[] } {
  const glyphs = new Map<number, SourceGlyph>();
  const [damaged, absent, offGrid]: number[][] = [[], [], []];
  let pixelCount = 0;
  for (const [glyphId, codePoints] of codePointsById) {
    try {
      const read = readGlyph(glyphId);
      if (!read) {
        for (const codePoint of codePoints) absent.push(codePoint);
        continue;
      }
      const { isOffGrid, ...glyph } = read;
      pixelCount += glyph.bitmap.data.length;
      for (const codePoint of codePoints) {
        glyphs.set(codePoint, glyph);
        if (isOffGrid) offGrid.push(codePoint);
      }
    } catch {
      for (const codePoint of codePoints) damaged.push(codePoint);
    }
    if (pixelCount > MAX_FILE_BYTES)
      throw new Error('its glyphs at this size are larger than the limit of 256 MB');
  }
  return { glyphs, damaged, absent, offGrid };
}
