import { listStrikes, strikeGlyph } from '../../core/formats/truetype/read/strikes';
import { encodePng } from '../png';

export interface PlacedPng {
  readonly bytes: Uint8Array;
  readonly pxPerEm: number;
  /** From the glyph's origin, with y up. */
  readonly leftPx: number;
  readonly bottomPx: number;
}

/** From the largest strike that has the glyph. Grey bitmaps come as white ink on transparent. */
export function strikePng(index: Uint8Array, data: Uint8Array, glyphId: number): PlacedPng | undefined {
  for (const strike of listStrikes(index)) {
    const glyph = strikeGlyph(index, data, strike, glyphId);
    if (!glyph) continue;
    const place = { pxPerEm: strike.pxPerEm, leftPx: glyph.leftPx, bottomPx: glyph.topPx - glyph.heightPx };
    if ('png' in glyph) return { ...place, bytes: glyph.png };
    const { width, height, data: levels } = glyph.coverage;
    if (levels.length === 0) return undefined;
    const rgba = new Uint8Array(4 * levels.length).map((_, i) => (i % 4 === 3 ? levels[i >> 2] : 255));
    return { ...place, bytes: encodePng({ width, height, data: rgba }) };
  }
  return undefined;
}
