// The .abf format as the format table takes it.
import { defaultInfo } from '../../document/info';
import type { PixelFont } from '../../font/pixel-font';
import { countOf } from '../../words';
import type { Reader, SourceFont, SourceGlyph } from '../reader';
import type { Writer } from '../writer';
import { ABF_CELL, compileAbf, readAbf } from './abf';

function readFont(bytes: Uint8Array): SourceFont {
  const { name, glyphs, overwideCount } = readAbf(bytes);
  const { baseline } = defaultInfo(name, ABF_CELL);
  const placed = new Map<number, SourceGlyph>();
  for (const [codePoint, bitmap] of glyphs)
    placed.set(codePoint, { bitmap, left: 0, top: baseline, advance: ABF_CELL.width });
  const overwide = `The bits right of the sixth column are left out of ${countOf(overwideCount, 'glyph')}.`;
  return {
    name: name || undefined,
    ascent: baseline,
    descent: ABF_CELL.height - baseline,
    glyphs: placed,
    warnings: overwideCount > 0 ? [overwide] : [],
  };
}

export const abfReader: Reader = async (bytes) => readFont(bytes);

export const abfWriter: Writer<PixelFont> = {
  async write({ font, name, codePoints, fileStem }) {
    const { bytes, warnings } = await compileAbf(font, name, codePoints);
    return { files: [{ path: `${fileStem}.abf`, bytes }], warnings };
  },
  readBack: async ([{ bytes }]) => ({ font: readFont(bytes), keeps: [] }),
};
