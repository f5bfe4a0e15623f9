import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { artFont } from '../../core/font/testing/art-font';
import { patched } from '../../core/preview/scene-patch';
import { PREVIEW_MODES } from '../../core/preview/settings';
import { viewOf } from '../../core/preview/testing/views';
import { decodePng } from '../png';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { tempFolder } from '../testing/folders';
import { Previewer } from './previewer';

const BOX = { width: 60, height: 20 };
const GLYPHS = { A: ['#.', '..'], B: ['##', '..'] };
const viewsOf = (text, settings = {}) =>
  PREVIEW_MODES.map((mode) => viewOf({ text, sizePx: 5, ...settings }, { ...BOX, mode }));
const idsOf = (frame) => frame.rasters.map(({ id }) => id);
const scenesOf = (frame, held = []) => frame.patches.map((patch, i) => patched(held[i], patch));

test('after an edit only that glyph is rasterised and sent', async () => {
  const { font, draw } = artFont(GLYPHS);
  const previewer = new Previewer();
  const frame = (held) => previewer.frame(font, viewsOf('AB'), held?.id ?? null);
  const first = await frame();
  expect(idsOf(first)).toHaveLength(8);
  expect(idsOf(await frame(first))).toEqual([]);
  // That answer was lost, so the window still holds the first frame.
  const again = await frame(first);
  expect(idsOf(again)).toEqual(idsOf(first));
  draw('B', ['##', '##']);
  const after = await frame(again);
  expect(after.patches.map(({ layers }) => layers[0].quads.changed)).toMatchObject(
    idsOf(after).map((rasterId) => [[1, { rasterId }]]),
  );
});

test('a window that follows the patches holds what a new window is sent', async () => {
  const art = fc.array(fc.constantFrom('..', '#.', '.#', '##'), { minLength: 2, maxLength: 2 });
  const step = fc.record({
    art,
    text: fc.string({ unit: fc.constantFrom(...'AB \n'), maxLength: 6 }),
    viewCount: fc.integer({ min: 1, max: 4 }),
    outline: fc.constantFrom(null, { widthPx: 1, color: '#ff0000' }),
  });
  const follows = fc.asyncProperty(fc.array(step, { maxLength: 5 }), async (steps) => {
    const { font, draw } = artFont(GLYPHS);
    const previewer = new Previewer();
    let [heldId, held] = [null, []];
    for (const { art, text, viewCount, outline } of steps) {
      draw('A', art);
      const views = viewsOf(text, { outline, fallback: 'none' }).slice(-viewCount);
      held = scenesOf(await previewer.frame(font, views, heldId), held);
      const whole = await previewer.frame(font, views, null);
      expect(held).toEqual(scenesOf(whole));
      heldId = whole.id;
    }
  });
  await fc.assert(follows, { seed: 7, numRuns: 30 });
});

test('a frame places only the lines in view, and a saved picture holds them all', async () => {
  const { font } = artFont(GLYPHS);
  const previewer = new Previewer();
  const views = viewsOf('A\n'.repeat(499) + 'A');
  const scenes = scenesOf(await previewer.frame(font, views, null));
  for (const { layers } of scenes) expect(layers[0].quads.length).toBeLessThan(8);
  const file = path.join(tempFolder(), 'out.png');
  await previewer.savePng(font, await previewer.unscrolled(font, views[1]), file);
  expect(decodePng(fs.readFileSync(file), file)).toMatchObject({ width: 60, height: 2500 });
});

test('another font is shown or falls in, and one that cannot be read spoils no other view', async () => {
  const broken = path.join(tempFolder({ 'broken.ttf': 'not a font' }), 'broken.ttf');
  const views = [
    { fontPath: BUNDLED_FONT_FOLDER },
    { fallback: { path: BUNDLED_FONT_FOLDER } },
    { fallback: 'default' },
    { fallback: { path: broken } },
    { fontPath: broken },
  ].map((settings) => viewOf({ text: 'Az', sizePx: 12, ...settings }, BOX));
  const scenes = scenesOf(await new Previewer().frame(artFont(GLYPHS).font, views, null));
  const problem = expect.stringContaining('broken.ttf');
  expect(scenes.map(({ facts }) => facts)).toMatchObject([
    { zoom: 1, fallbackCodePoints: [], problem: null },
    { zoom: 6, fallbackCodePoints: [0x7a], problem: null },
    { fallbackCodePoints: [0x7a], problem: null },
    { missingCodePoints: [0x7a], problem },
    { problem },
  ]);
  expect(scenes[4].layers).toEqual([]);
});
