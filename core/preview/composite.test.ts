import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { artFont } from '../font/testing/art-font';
import { buildScene } from './build-scene';
import { changedBoxes } from './changed-boxes';
import { composite } from './composite';
import { RasterCache } from './raster-cache';
import { letterAt } from './scene';
import { PREVIEW_MODES } from './settings';
import { fontsOf, viewOf } from './testing/views';

const { font } = artFont({
  X: ['####', '####', '####', '####'],
  L: ['#...', '#...', '###.', '....'],
  o: ['....', '.##.', '.##.', '....'],
});
const LETTERS = { '0,0,0': '.', '255,255,255': '#', '255,0,0': 'r', '0,0,255': 'b' };

const pictureOf = (settings, view, fonts = fontsOf(font)) =>
  buildScene(viewOf(settings, view), fonts, new RasterCache());

function render(settings, view = {}, fonts = fontsOf(font)) {
  const { width, height, data } = composite(pictureOf(settings, view, fonts));
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  /** The middle of each square of `step` pixels. */
  const art = (step = 1) =>
    Array.from({ length: height / step }, (_, y) =>
      Array.from({ length: width / step }, (_, x) => {
        const pixel = at(Math.floor((x + 0.5) * step), Math.floor((y + 0.5) * step));
        return LETTERS[pixel.slice(0, 3).join()] ?? '?';
      }).join(''),
    );
  return { width, height, data, at, art };
}

describe.each(PREVIEW_MODES)('in %s mode', (mode) => {
  const art = (settings, fonts?) => render({ sizePx: 40, ...settings }, { mode }, fonts).art(10);

  test('text is in its place, turned and clipped', () => {
    expect(art({ text: 'Lo' })).toEqual(['#.......', '#....##.', '###..##.', '........']);
    expect(art({ text: 'L', rotationDegrees: 90 })).toEqual(['.###', '.#..', '.#..', '....']);
    const clipBox = { left: 0, top: 10, width: 20, height: 20 };
    expect(art({ text: 'X', clipBox })).toEqual(['....', '##..', '##..', '....']);
  });

  test('the shadow lies under the outline, which lies under the ink', () => {
    const outline = { widthPx: 10, color: '#ff0000' };
    const shadow = { offsetXPx: 10, offsetYPx: 10, blurPx: 0, color: '#0000ff' };
    expect(art({ text: 'o', outline, shadow })).toEqual([
      '.......',
      '.rrrr..',
      '.r##rb.',
      '.r##rb.',
      '.rrrrb.',
      '..bbbb.',
      '.......',
    ]);
  });

  test('a blurred shadow fades with distance, and the picture holds all of it', () => {
    const shadow = { offsetXPx: 80, offsetYPx: 0, blurPx: 20, color: '#0000ff' };
    const { at, width } = render({ text: 'X', sizePx: 40, shadow }, { mode });
    const blues = [105, 115, 125, 135].map((x) => at(x, 40)[2]);
    expect(width).toBe(140);
    expect(blues).toEqual([...new Set(blues)].sort((a, b) => b - a));
    expect(blues[3]).toBeGreaterThan(0);
  });

  test('a gradient runs down each line', () => {
    const { at } = render({ text: 'X\nX', sizePx: 40, gradientColor: '#ff0000' }, { mode });
    for (const y of [4, 20, 35, 44, 70])
      expect(Math.abs(at(20, y)[1] - 255 * (1 - ((y % 40) + 0.5) / 40))).toBeLessThanOrEqual(0.51);
  });

  test('a glyph that has only an image is drawn from its alpha', () => {
    const bounds = { xMin: 0, yMin: 0, xMax: 4, yMax: 2 };
    const image = { format: 'png', bytes: Uint8Array.of(255, 0), bounds };
    const glyph = { advance: 4, outline: [], image };
    const { metrics, missingGlyph } = font;
    const emoji = { metrics, missingGlyph, glyph: () => glyph, kerning: () => 0 };
    expect(art({ text: 'e' }, fontsOf(emoji))).toEqual(['....', '##..', '##..', '....']);
  });
});

test('fallback and missing glyphs are reported, and have colours of their own', () => {
  const spare = artFont({ y: ['####', '####', '####', '####'] }).font;
  const settings = { text: 'Xyz', sizePx: 4 };
  const { facts } = pictureOf(settings, {}, fontsOf(font, spare)).scene;
  expect(facts).toMatchObject({ fallbackCodePoints: [0x79], missingCodePoints: [0x7a], zoom: 1 });
  const inks = (marksFallback) => {
    const { at } = render({ ...settings, marksFallback }, {}, fontsOf(font, spare));
    return new Set([0, 4, 8].map((x) => at(x, 1).join())).size;
  };
  expect([inks(true), inks(false)]).toEqual([3, 1]);
});

test('a scrolled view shows later lines, and knows its letters', () => {
  const settings = { text: 'XXXXXXXXXLX', sizePx: 4 };
  const view = { width: 4, height: 3, scrollTopPx: 37 };
  expect(render(settings, view).art()).toEqual(['#...', '###.', '....']);
  expect(letterAt(pictureOf(settings, view).scene, { x: 3, y: 1 }).codePoint).toBe(0x4c);
});

test('a field shows its values, and its edge follows the threshold and the smoothing', () => {
  const row = (settings, mode, y, from, to) => {
    const { at } = render({ text: 'o', sizePx: 24, ...settings }, { mode });
    return Array.from({ length: to - from }, (_, i) => at(from + i, y)[0]);
  };
  // A texel is a pixel, and the ink starts at x = 6: 191.25 - 31.875 d.
  expect(row({ showsField: true }, 'sdf', 12, 4, 8)).toEqual([143, 175, 207, 239]);
  for (const mode of ['sdf', 'msdf']) {
    const shares = (settings) =>
      row(settings, mode, 12, 3, 8).map((value) => Math.round((value / 255) * 4));
    expect(shares({})).toEqual([0, 0, 0, 4, 4]);
    expect(shares({ sdfThreshold: 0.25 })).toEqual([0, 0, 4, 4, 4]);
    expect(shares({ sdfSmoothing: 2 })).toEqual([0, 0, 1, 3, 4]);
  }
});

test('an MSDF keeps the corner that an SDF rounds', () => {
  const corner = (mode) => render({ text: 'o', sizePx: 400 }, { mode }).at(101, 101)[0];
  expect([corner('sdf'), corner('msdf')]).toEqual([0, 255]);
});

test('on a transparent background, coverage becomes alpha', () => {
  const settings = { text: 'o', sizePx: 6, color: '#ff0000', background: '#00000000' };
  const { at } = render(settings, { mode: 'aa' });
  expect([at(0, 0), at(1, 2), at(2, 2)].join(' ')).toBe('0,0,0,0 255,0,0,128 255,0,0,255');
});

test('glyphs that share a screen pixel show no seam', () => {
  fc.assert(
    fc.property(fc.integer({ min: 400, max: 3000 }), (hundredths) => {
      const settings = { text: 'XXX\nXXX\nXXX', sizePx: hundredths / 100 };
      const { width, height, at } = render(settings, { mode: 'aa' });
      const inner = Array.from({ length: (width - 1) * (height - 1) }, (_, i) => {
        return at(i % (width - 1), Math.floor(i / (width - 1)))[0];
      });
      // Only where four glyphs meet can their rounding lose one step.
      expect(Math.min(...inner)).toBeGreaterThanOrEqual(254);
      expect(inner.filter((red) => red < 255).length).toBeLessThanOrEqual(4);
    }),
    { seed: 612, numRuns: 40 },
  );
});

test.each(PREVIEW_MODES)('after an edit, painting the changed boxes is enough: %s', (mode) => {
  const { font, draw } = artFont({ A: ['###', '#.#', '###'], B: ['#..', '.#.', '..#'] });
  const settings = {
    text: 'BABBBBBB\nBBA',
    sizePx: 7.3,
    outline: { widthPx: 1, color: '#ff0000' },
  };
  const view = viewOf(settings, { mode, width: 70, height: 18, scrollTopPx: 1 });
  const [fonts, cache] = [fontsOf(font), new RasterCache()];
  const before = buildScene(view, fonts, cache);
  const { data } = composite(before);
  draw('A', ['...', '.#.', '...']);
  const after = buildScene(view, fonts, cache);
  const boxes = changedBoxes(before.scene, after.scene);
  for (const box of boxes) {
    const part = composite(after, box).data;
    for (let y = 0; y < box.height; y++) {
      const row = part.subarray(y * box.width * 4, (y + 1) * box.width * 4);
      data.set(row, ((box.top + y) * view.width + box.left) * 4);
    }
  }
  expect(data).toEqual(composite(after).data);
  // The ink and the outline of two letters.
  expect(boxes).toHaveLength(4);
});
