import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { artFont } from '../../core/font/testing/art-font';
import { PREVIEW_MODES } from '../../core/preview/settings';
import { viewOf } from '../../core/preview/testing/views';
import { decodePng } from '../png';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { tempFolder } from '../testing/folders';
import { Previewer } from './previewer';

const BOX = { width: 60, height: 20 };
const GLYPHS = { A: ['#.', '..'], B: ['##', '..'] };
const viewsOf = (text) =>
  PREVIEW_MODES.map((mode) => viewOf({ text, sizePx: 5 }, { ...BOX, mode }));
const idsOf = (frame) => frame.rasters.map(({ id }) => id);

test('after an edit only that glyph is rasterised and sent', async () => {
  const { font, draw } = artFont(GLYPHS);
  const previewer = new Previewer();
  const frame = (held) => previewer.frame(font, viewsOf('AB'), held);
  const held = idsOf(await frame([]));
  expect(held).toHaveLength(8);
  expect(idsOf(await frame(held))).toEqual([]);
  // A window that was reloaded holds nothing.
  expect(idsOf(await frame([]))).toEqual(held);
  draw('B', ['##', '##']);
  const after = await frame(held);
  expect(idsOf(after)).toEqual(after.scenes.map(({ layers }) => layers[0].quads[1].rasterId));
});

test('a frame places only the lines in view, and a saved picture holds them all', async () => {
  const { font } = artFont(GLYPHS);
  const previewer = new Previewer();
  const views = viewsOf('A\n'.repeat(499) + 'A');
  const { scenes } = await previewer.frame(font, views, []);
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
  const { scenes } = await new Previewer().frame(artFont(GLYPHS).font, views, []);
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
