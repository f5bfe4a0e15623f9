// A font as three arrays of bytes, each field no wider than this font needs. Bytes have no padding
// or alignment, and one macro can read them all from a flash that has its own address space.
import { UserError } from '../../errors';
import { type Font, type Glyph, glyphOnce } from '../../font/font';
import { rasterizeCoverage } from '../../raster/coverage';
import type { Raster } from '../../raster/raster';
import { rasterizeSdf } from '../../raster/sdf';
import { countOf } from '../../words';
import { findKerning } from '../shared/kerning';
import { omissionWarnings, pictureWarnings } from '../shared/cannot-hold';
import { cropToInk } from '../shared/glyphs';
import { packRows } from '../shared/rows';
import { thresholdedKeepingStems } from '../shared/threshold';
import type { WriteJob } from '../writer';
import { bytesToHold, encodeFixed, encodeRuns, encodeSigned } from './encode';
import type { Settings } from './settings';

const HALF_INK = 128;
/** Within this, the renderer's 32-bit sums cannot overflow at any size. */
const MAX_REACH_TEXELS = 4096;
/** What offsets of three bytes reach. Compilers labour long before that. */
const MAX_GLYPH_BYTES = 2 ** 24;
const QUESTION_MARK = 0x3f;

export interface StoredGlyph {
  /** Absent from the glyph for missing characters, which is the first. */
  readonly codePoint?: number;
  /** Advance, left, top, width and height, and then the texels. */
  readonly bytes: Uint8Array;
}

export interface Tables {
  /** Glyphs that are alike are stored once. */
  readonly glyphs: readonly StoredGlyph[];
  /** Rows of code point and offset into the glyphs, ascending. */
  readonly index: Uint8Array;
  /** Rows of left code point, right code point and amount less `leastKerning`, ascending. */
  readonly kerning: Uint8Array;
  readonly glyphCount: number;
  readonly pairCount: number;
  readonly leastKerning: number;
  readonly codeBytes: number;
  readonly offsetBytes: number;
  readonly amountBytes: number;
  readonly omitted: readonly number[];
  readonly warnings: readonly string[];
}

export function toSteps(units: number, font: Font, settings: Settings): number {
  return Math.round((units * settings.emTexels * settings.stepsPerTexel) / font.metrics.unitsPerEm);
}

export function buildTables(job: WriteJob, settings: Settings): Tables {
  const { font, codePoints } = job;
  const glyphs: StoredGlyph[] = [{ bytes: encodeMissing(font, settings) }];
  let length = glyphs[0].bytes.length;
  const offsetByBytes = new Map<string, number>();
  const offsets = new Map<number, number>();
  const omitted: number[] = [];
  let pictureCount = 0;
  const decoder = new TextDecoder('latin1');
  for (const [i, codePoint] of codePoints.entries()) {
    if (i % 64 === 0) job.reportProgress(i / codePoints.length);
    const glyph = glyphOnce(font, codePoint) ?? font.missingGlyph;
    if (glyph.image) pictureCount++;
    const bytes = encodeGlyph(glyph, font, settings);
    if (!bytes) {
      omitted.push(codePoint);
      continue;
    }
    const key = decoder.decode(bytes);
    const offset = offsetByBytes.get(key) ?? length;
    offsets.set(codePoint, offset);
    if (offset < length) continue;
    offsetByBytes.set(key, offset);
    glyphs.push({ codePoint, bytes });
    length += bytes.length;
    if (length > MAX_GLYPH_BYTES) {
      throw new UserError(
        `At ${settings.sizePx} px, ${countOf(codePoints.length, 'glyph')} need more than the ${MAX_GLYPH_BYTES / 2 ** 20} MiB that a C header holds. Choose a smaller size or fewer characters.`,
      );
    }
  }
  const limit = `A glyph in a C header reaches at most ${MAX_REACH_TEXELS} px from its origin`;
  if (offsets.size === 0) throw new UserError(`${limit}. No glyph would be left.`);

  const written = [...offsets.keys()];
  const { kerning, warnings } = findKerning(font, written);
  const pairs = kerning
    .map((pair) => ({ ...pair, amount: toSteps(pair.amount, font, settings) }))
    .filter(({ amount }) => amount !== 0);
  const leastKerning = pairs.reduce((least, { amount }) => Math.min(least, amount), 0);
  const codeBytes = bytesToHold(written);
  const offsetBytes = bytesToHold([...offsets.values()]);
  const amountBytes = bytesToHold(pairs.map(({ amount }) => amount - leastKerning));
  return {
    glyphs,
    index: Uint8Array.from(
      [...offsets].flatMap(([codePoint, offset]) => [
        ...encodeFixed(codePoint, codeBytes),
        ...encodeFixed(offset, offsetBytes),
      ]),
    ),
    kerning: Uint8Array.from(
      pairs.flatMap(({ left, right, amount }) => [
        ...encodeFixed(left, codeBytes),
        ...encodeFixed(right, codeBytes),
        ...encodeFixed(amount - leastKerning, amountBytes),
      ]),
    ),
    glyphCount: offsets.size,
    pairCount: pairs.length,
    leastKerning,
    codeBytes,
    offsetBytes,
    amountBytes,
    omitted,
    warnings: [
      ...pictureWarnings('A C header', pictureCount),
      ...omissionWarnings(limit, omitted),
      ...warnings,
    ],
  };
}

/** Some fonts leave their own blank, which would hide that a character is missing. */
function encodeMissing(font: Font, settings: Settings): Uint8Array {
  const { missingGlyph } = font;
  const shown = missingGlyph.outline.length > 0 ? missingGlyph : font.glyph(QUESTION_MARK);
  // Five zeros are a glyph without size or advance.
  return encodeGlyph(shown ?? missingGlyph, font, settings) ?? new Uint8Array(5);
}

/** Nothing if it is too large. */
function encodeGlyph(glyph: Glyph, font: Font, settings: Settings): Uint8Array | undefined {
  const raster = rasterize(glyph, settings.emTexels / font.metrics.unitsPerEm, settings);
  const { left, top, width, height, data } = raster;
  const advance = toSteps(glyph.advance, font, settings);
  const reaches = [advance / settings.stepsPerTexel, left, top, left + width, top + height];
  if (reaches.some((reach) => Math.abs(reach) > MAX_REACH_TEXELS)) return undefined;

  const { kind } = settings;
  const texels = kind === 'mono' ? packRows(raster, 0) : kind === 'sdf' ? encodeRuns(data) : data;
  const metrics = [advance, left, top, width, height].flatMap(encodeSigned);
  const bytes = new Uint8Array(metrics.length + texels.length);
  bytes.set(metrics);
  bytes.set(texels, metrics.length);
  return bytes;
}

function rasterize({ outline }: Glyph, pxPerUnit: number, settings: Settings): Raster {
  const { kind, paddingTexels, spreadTexels } = settings;
  const projection = { pxPerUnit, originXPx: 0, originYPx: 0 };
  if (kind === 'sdf') {
    const options = { bufferPx: paddingTexels, radiusPx: 2 * spreadTexels, cutoff: 0.5 };
    return rasterizeSdf(outline, projection, options);
  }
  const coverage = rasterizeCoverage(outline, projection);
  if (kind === 'gray') return coverage;
  // Cropping counts `top` upwards.
  const { bitmap, left, top } = cropToInk({
    bitmap: thresholdedKeepingStems(coverage, HALF_INK),
    left: coverage.left,
    top: -coverage.top,
    advance: 0,
  });
  return { ...bitmap, left, top: -top };
}
