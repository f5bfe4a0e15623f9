// A face as range files of 256 code points each.
import { PbfWriter } from 'pbf';
import { UserError, messageOf } from '../../core/errors';
import type { Font, Glyph } from '../../core/font/font';
import { MAP_SDF, rasterizeSdf } from '../../core/raster/sdf';
import type { FaceSources } from './faces';

const EM_PX = 24;
const RANGE_SIZE = 256;
/** MapLibre takes a missing file of the basic plane as an error, so empty ones are written too. */
const BASIC_RANGE_COUNT = 256;

function writeGlyph(pbf: PbfWriter, codePoint: number, glyph: Glyph, font: Font): void {
  const pxPerUnit = EM_PX / font.metrics.unitsPerEm;
  const advancePx = Math.max(0, Math.round(glyph.advance * pxPerUnit));
  // Shares the advance's rounding between both sides, unless that would blur a pixel grid.
  const originXPx = font.isPixelFont ? 0 : (advancePx - glyph.advance * pxPerUnit) / 2;
  const field = rasterizeSdf(glyph.outline, { pxPerUnit, originXPx, originYPx: 0 }, MAP_SDF);
  const { bufferPx } = MAP_SDF;
  const hasInk = field.data.length > 0;
  pbf.writeVarintField(1, codePoint);
  if (hasInk) pbf.writeBytesField(2, field.data);
  pbf.writeVarintField(3, hasInk ? field.width - 2 * bufferPx : 0);
  pbf.writeVarintField(4, hasInk ? field.height - 2 * bufferPx : 0);
  pbf.writeSVarintField(5, hasInk ? field.left + bufferPx : 0);
  pbf.writeSVarintField(6, hasInk ? -(field.top + bufferPx) - EM_PX : 0);
  pbf.writeVarintField(7, advancePx);
}

/** By file name. `onGlyph` is called after each glyph. */
export function renderFace(
  { face, sourceOf }: FaceSources,
  onGlyph: () => void,
): Map<string, Uint8Array> {
  const rangeOf = (codePoint: number): number => Math.floor(codePoint / RANGE_SIZE);
  const ranges = new Set(Array(BASIC_RANGE_COUNT).keys());
  for (const codePoint of sourceOf.keys()) ranges.add(rangeOf(codePoint));

  const files = new Map<string, Uint8Array>();
  for (const range of [...ranges].sort((a, b) => a - b)) {
    const start = range * RANGE_SIZE;
    const name = `${start}-${start + RANGE_SIZE - 1}`;
    const pbf = new PbfWriter();
    const writeStack = (): void => {
      pbf.writeStringField(1, face.id);
      pbf.writeStringField(2, name);
      for (let codePoint = start; codePoint < start + RANGE_SIZE; codePoint++) {
        const source = sourceOf.get(codePoint);
        if (!source) continue;
        try {
          const glyph = source.font.glyph(codePoint);
          if (glyph) pbf.writeMessage(3, () => writeGlyph(pbf, codePoint, glyph, source.font), 0);
        } catch (cause) {
          throw new UserError(`Cannot render ${source.path}. ${messageOf(cause)}`, { cause });
        }
        onGlyph();
      }
    };
    pbf.writeMessage(1, writeStack, 0);
    files.set(`${name}.pbf`, pbf.finish());
  }
  return files;
}
