import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { compressBrotli } from '../../../../backend/export/brotli';
import { lacksPythonModule } from '../../../../backend/fonts/testing/peers';
import { tempFolder } from '../../../../backend/testing/folders';
import { lacksTool } from '../../../../backend/testing/needs';
import { INK, blankBitmap } from '../../../bitmap';
import { jobOf, noiseGlyphs, run } from '../testing/fonts';
import { ttfWriter, woff2Writer } from '../writers';

const SAME_POINTS = `
import sys
from fontTools.ttLib import TTFont
def points(file):
    font = TTFont(file)
    glyphs = [font['glyf'][name] for name in font.getGlyphOrder()]
    return [g.numberOfContours and (list(g.coordinates), list(g.flags), g.endPtsOfContours, g.xMin, g.yMax) for g in glyphs]
ttf, woff2 = map(points, sys.argv[1:])
print(len(ttf), ttf == woff2)`;

/** Steps of every length, and combs whose contours need each way of writing a count. */
function awkwardGlyphs() {
  const glyphs = noiseGlyphs([0x21], 64, 64);
  const add = (isInk: (x: number, y: number) => boolean) => {
    const bitmap = blankBitmap({ width: 64, height: 64 });
    bitmap.data.forEach((_, i) => (bitmap.data[i] = isInk(i % 64, i >> 6) ? INK : 0));
    glyphs.set(0x100 + glyphs.size, bitmap);
  };
  add(() => false);
  for (const far of [1, 2, 3, 5, 11, 12, 13, 19, 20, 21, 40, 63]) {
    add((x, y) => (x === 0 && y === 0) || (x === far && y === far));
    add((x, y) => (x === 63 && y === 0) || (x === 63 - far && y === 2));
    add((x, y) => Math.max(x, y) === far);
  }
  for (const rows of [4, 8, 12, 16, 20, 40])
    add((x, y) => y < rows && (x === 0 || y % 4 === 1 || (y % 4 < 3 && x % 2 === 0)));
  return glyphs;
}

describe.skipIf(lacksTool('ots-sanitize') || lacksPythonModule('fontTools, brotli'))(
  'WOFF2',
  () => {
    it.each(['square', 'smooth', 'dots'])(
      'gives fontTools the points of the TTF: %s',
      async (style) => {
        const job = jobOf(awkwardGlyphs(), { options: { 'pixel-style': style } });
        const [ttf, woff2] = [await ttfWriter.write(job), await woff2Writer.write(job)];
        const cwd = tempFolder({ ttf: ttf.files[0].bytes, woff2: woff2.files[0].bytes });
        const { stdout, stderr } = spawnSync(
          '/usr/bin/python3',
          ['-c', SAME_POINTS, 'ttf', 'woff2'],
          { cwd, encoding: 'utf8' },
        );
        expect(stdout + stderr).toBe(`${job.codePoints.length + 1} True\n`);
      },
      30_000,
    );

    it('is taken by the sanitiser even if its glyphs are all alike', async () => {
      const [bitmap] = noiseGlyphs([65], 16, 16).values();
      const job = jobOf(new Map(run(0x4e00, 1000).map((codePoint) => [codePoint, bitmap])));
      const folder = tempFolder({ font: (await woff2Writer.write(job)).files[0].bytes });
      const { status, stderr } = spawnSync('ots-sanitize', [path.join(folder, 'font')], {
        encoding: 'utf8',
      });
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    }, 30_000);
  },
);

it('can be stopped while it compresses', async () => {
  const stopHalfway = (share: number) => {
    if (share > 0.5) throw new Error('Stopped.');
  };
  await expect(compressBrotli(new Uint8Array(2 ** 21), stopHalfway)).rejects.toThrow('Stopped.');
});
