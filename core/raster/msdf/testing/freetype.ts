import { execFileSync } from 'node:child_process';
import type { InkTest } from './reconstruct';

/** Debian's, which has python3-freetype. */
export const PYTHON = '/usr/bin/python3';

const SCRIPT = `
import ctypes, freetype, struct, sys
face = freetype.Face(sys.argv[1])
face.set_pixel_sizes(0, int(sys.argv[2]))
for code in sys.argv[3:]:
    face.load_char(int(code), freetype.FT_LOAD_RENDER | freetype.FT_LOAD_NO_HINTING)
    glyph, bitmap = face.glyph, face.glyph.bitmap
    sys.stdout.buffer.write(struct.pack('<4i', glyph.bitmap_left, -glyph.bitmap_top, bitmap.pitch, bitmap.rows))
    sys.stdout.buffer.write(ctypes.string_at(bitmap._FT_Bitmap.buffer, bitmap.pitch * bitmap.rows))
`;

/** Each glyph's ink as FreeType draws it `zoom` times as large, with its origin at 0, 0. */
export function inkByFreeType(
  filePath: string,
  codePoints: number[],
  sizePx: number,
  zoom: number,
): InkTest[] {
  const numbers = [sizePx * zoom, ...codePoints].map(String);
  let rest = execFileSync(PYTHON, ['-c', SCRIPT, filePath, ...numbers], { maxBuffer: 2 ** 28 });
  return codePoints.map(() => {
    const [left, top, width, height] = [0, 4, 8, 12].map((offset) => rest.readInt32LE(offset));
    const coverage = rest.subarray(16, 16 + width * height);
    rest = rest.subarray(16 + width * height);
    return (xPx, yPx) => {
      const x = Math.floor(xPx * zoom) - left;
      const y = Math.floor(yPx * zoom) - top;
      return x >= 0 && y >= 0 && x < width && y < height && coverage[y * width + x] >= 128;
    };
  });
}
