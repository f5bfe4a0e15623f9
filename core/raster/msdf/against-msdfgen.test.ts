import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { loadOutlineFont } from '../../../backend/fonts/load';
import { lacks, lacksFile } from '../../../backend/testing/needs';
import { rasterizeMsdf } from './msdf';
import { PYTHON, inkByFreeType } from './testing/freetype';
import { DEJAVU_SANS, PRINTABLE_ASCII, loadMsdfgen } from './testing/msdfgen';
import { countWrongPixels } from './testing/reconstruct';

const NOTO_SERIF = '/usr/share/fonts/truetype/noto/NotoSerif-Regular.ttf';
const ZOOM = 16;
const lacksPeers =
  lacksFile(DEJAVU_SANS) ||
  lacksFile(NOTO_SERIF) ||
  lacks('python3-freetype', spawnSync(PYTHON, ['-c', 'import freetype']).status === 0);

test.skipIf(lacksPeers).each([
  [DEJAVU_SANS, 42, 4],
  [DEJAVU_SANS, 16, 2],
  [NOTO_SERIF, 24, 4],
  [NOTO_SERIF, 16, 2],
])(
  "%s at %i px, range %i, is no further from FreeType's picture than msdfgen's",
  async (file, sizePx, rangePx) => {
    const font = await loadOutlineFont(file);
    const peer = (await loadMsdfgen())(file);
    const projection = { pxPerUnit: sizePx / font.metrics.unitsPerEm, originXPx: 0, originYPx: 0 };
    const codePoints = PRINTABLE_ASCII.slice(1);
    const truths = inkByFreeType(file, codePoints, sizePx, ZOOM);
    const glyphs = codePoints.map((codePoint, i) => {
      const ours = rasterizeMsdf(font.glyph(codePoint).outline, projection, { rangePx });
      const theirs = peer.rasterize(codePoint, sizePx, rangePx, ours);
      return {
        ours: countWrongPixels(ours, ZOOM, truths[i]),
        theirs: countWrongPixels(theirs, ZOOM, truths[i]),
        all: ours.width * ours.height * ZOOM * ZOOM,
      };
    });
    const total = (key) => glyphs.reduce((sum, glyph) => sum + glyph[key], 0);
    const worst = (key) => Math.max(...glyphs.map((glyph) => glyph[key] / glyph.all));
    // A peer that was misplaced or inverted would be easy to beat.
    expect(total('theirs') / total('all')).toBeLessThan(0.03);
    expect(total('ours')).toBeLessThanOrEqual(total('theirs'));
    expect(worst('ours')).toBeLessThanOrEqual(worst('theirs'));
  },
);
