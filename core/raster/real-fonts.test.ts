import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadOutlineFont } from '../../backend/fonts/load';
import { lacks, lacksFile } from '../../backend/testing/needs';
import { rasterizeCoverage } from './coverage';
import { clamp } from './raster';
import { MAP_SDF, rasterizeSdf } from './sdf';
import { UNIT, worstError } from './testing/cases';
import { distanceMeasure, inkAreas } from './testing/scanlines';

const PYTHON = '/usr/bin/python3';
const SCRIPT = path.join(import.meta.dirname, 'testing', 'freetype-coverage.py');
const lacksFreeType = lacks(
  'freetype-py',
  spawnSync(PYTHON, ['-c', 'import freetype']).status === 0,
);

function valueAt({ left, top, width, height, data }, x, y) {
  const isInBox = x >= left && y >= top && x < left + width && y < top + height;
  return isInBox ? data[(y - top) * width + x - left] : 0;
}

describe.each([
  ['TrueType', '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf', [12, 24]],
  // At 12 px FreeType's own error on this font is over 2/255, so the next test covers that size.
  ['CFF', '/usr/share/fonts/opentype/urw-base35/NimbusRoman-Regular.otf', [24, 48]],
])('%s glyphs', (_, file, sizesPx) => {
  const lacksFont = lacksFile(file);

  test.skipIf(lacksFont || lacksFreeType).each(sizesPx)(
    "at %i px differ from FreeType's by under 2/255 on average over their boxes",
    async (sizePx) => {
      const font = await loadOutlineFont(file);
      const projection = { ...UNIT, pxPerUnit: sizePx / font.metrics.unitsPerEm };
      const codePoints = font.codePoints().filter((codePoint) => codePoint < 0x180);
      const input = JSON.stringify(codePoints);
      const output = execFileSync(PYTHON, [SCRIPT, file, `${sizePx}`], { input, maxBuffer: 1e8 });
      let [sum, count] = [0, 0];
      for (const [i, theirs] of JSON.parse(output).entries()) {
        const ours = rasterizeCoverage(font.glyph(codePoints[i]).outline, projection);
        const right = Math.max(ours.left + ours.width, theirs.left + theirs.width);
        const bottom = Math.max(ours.top + ours.height, theirs.top + theirs.height);
        for (let y = Math.min(ours.top, theirs.top); y < bottom; y++) {
          for (let x = Math.min(ours.left, theirs.left); x < right; x++, count++) {
            sum += Math.abs(valueAt(ours, x, y) - valueAt(theirs, x, y));
          }
        }
      }
      expect(codePoints.length).toBeGreaterThan(300);
      expect(sum / count).toBeLessThan(2);
    },
  );

  test.skipIf(lacksFont)('at 12 px have their true coverage within one step', async () => {
    const font = await loadOutlineFont(file);
    const projection = { ...UNIT, pxPerUnit: 12 / font.metrics.unitsPerEm };
    for (const character of 'aegs&@ÇĄ') {
      const { outline } = font.glyph(character.codePointAt(0));
      const areas = inkAreas(outline, projection);
      const raster = rasterizeCoverage(outline, projection);
      const error = worstError(raster, (x, y) => 255 * (areas.get(`${x},${y}`) ?? 0));
      expect(error, character).toBeLessThan(1);
    }
  });

  test.skipIf(lacksFont)('have fields within one step, with overlapping accents too', async () => {
    const font = await loadOutlineFont(file);
    const projection = { ...UNIT, pxPerUnit: 24 / font.metrics.unitsPerEm };
    for (const character of 'g&ÇĄ') {
      const { outline } = font.glyph(character.codePointAt(0));
      const distanceAt = distanceMeasure(outline, projection);
      const error = worstError(
        rasterizeSdf(outline, projection, MAP_SDF),
        (x, y) => 255 * clamp(0.75 - distanceAt(x + 0.5, y + 0.5) / 8, 0, 1),
      );
      expect(error, character).toBeLessThan(1);
    }
  });
});
