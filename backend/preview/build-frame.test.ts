import { expect, test, vi } from 'vitest';
import { artFont } from '../../core/font/testing/art-font';
import { RasterCache } from '../../core/preview/raster-cache';
import { PREVIEW_MODES } from '../../core/preview/scene';
import { buildFrame } from './build-frame';

const box = { width: 60, height: 20, sizePx: 5, paddingPx: 0, scrollTopPx: 0 };
const views = PREVIEW_MODES.map((mode) => ({ ...box, mode }));
const idsOf = (frame) => frame.rasters.map(({ id }) => id);

test('after an edit only that glyph is rasterised and sent', () => {
  const { font, draw } = artFont({ A: ['#.', '..'], B: ['##', '..'] });
  const cache = new RasterCache();
  const frame = (heldRasterIds) => buildFrame(font, { text: 'AB', views, heldRasterIds }, cache);
  const held = idsOf(frame([]));
  expect(held).toHaveLength(6);
  expect(idsOf(frame(held))).toEqual([]);
  // A window that was reloaded holds nothing.
  expect(idsOf(frame([]))).toEqual(held);
  draw('B', ['##', '##']);
  const after = frame(held);
  expect(idsOf(after)).toEqual(after.scenes.map(({ quads }) => quads[1].rasterId));
});

test('a frame reads only the cells of its text, and places only the lines in view', () => {
  const { font, source } = artFont({ A: ['#.', '..'], B: ['##', '..'] });
  const read = vi.spyOn(source, 'glyphBitmap');
  const request = { text: 'A\n'.repeat(1000), views, heldRasterIds: [] };
  const { scenes } = buildFrame(font, request, new RasterCache());
  expect(read.mock.calls).toEqual([[65]]);
  for (const { quads } of scenes) expect(quads.length).toBeLessThan(8);
});
