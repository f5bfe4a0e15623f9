// MapLibre GL loads our glyph files over HTTP, and the label that it draws is the font's own pixels.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { decodePng } from '../backend/png';
import { loadProject } from '../backend/project/load';
import { BUNDLED_FONT_FOLDER } from '../backend/testing/data';
import { inkgrid } from '../cli/testing/inkgrid';
import { PixelFont } from '../core/font/pixel-font';
import { rasterizeSdf, MAP_SDF } from '../core/raster/sdf';

const LIBRARY = path.resolve(import.meta.dirname, '../node_modules/maplibre-gl/dist');
/** With a descender, a space, and a letter from a second range. */
const LABEL = 'Map gŁ7';
const ZOOM = 8;
const ID = 'inkgrid_mono_regular';

function pageOf(sizePx) {
  const layout = { 'text-field': LABEL, 'text-font': [ID], 'text-size': sizePx };
  const style = {
    version: 8,
    glyphs: '/{fontstack}/{range}.pbf',
    sources: { point: { type: 'geojson', data: { type: 'Point', coordinates: [0, 0] } } },
    layers: [{ id: 'label', type: 'symbol', source: 'point', layout }],
  };
  return `<!doctype html><div id="map" style="width:512px;height:256px"></div>
    <script type="module">
      import { Map } from '/maplibre-gl.mjs';
      new Map({ container: 'map', style: ${JSON.stringify(style)}, zoom: 2, fadeDuration: 0, attributionControl: false })
        .once('idle', () => (document.title = 'drawn'));
    </script>`;
}

/** Rows of # and . for the dark pixels, cropped to them and sampled once every `step`. */
function picture(points, step) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
  const centres = (sorted) =>
    Array.from(
      { length: Math.round((sorted.at(-1) - sorted[0] + 1) / step) },
      (_, i) => sorted[0] + i * step + (step >> 1),
    );
  const dark = new Set(points.map(String));
  return centres(ys).map((y) =>
    centres(xs)
      .map((x) => (dark.has(`${x},${y}`) ? '#' : '.'))
      .join(''),
  );
}

function pointsWhere({ width, height }, isDark) {
  return [...Array(width * height).keys()]
    .filter(isDark)
    .map((i) => [i % width, Math.floor(i / width)]);
}

test('MapLibre draws a label in the bundled font', async ({ page }, testInfo) => {
  const folder = testInfo.outputPath('glyphs');
  expect(inkgrid('glyphs', 'merge', BUNDLED_FONT_FOLDER, '-o', folder).status).toBe(0);
  const font = new PixelFont((await loadProject(BUNDLED_FONT_FOLDER)).font);
  const expected: number[][] = [];
  let originXPx = 0;
  for (const character of LABEL) {
    const { outline, advance } = font.glyph(character.codePointAt(0)!)!;
    const field = rasterizeSdf(outline, { pxPerUnit: 1, originXPx, originYPx: 0 }, MAP_SDF);
    for (const [x, y] of pointsWhere(field, (i) => field.data[i] > 191))
      expected.push([field.left + x, field.top + y]);
    originXPx += advance;
  }

  const asked: string[] = [];
  const server = http.createServer((request, response) => {
    const url = new URL(request.url!, 'http://127.0.0.1').pathname;
    asked.push(url);
    if (url === '/') {
      response.setHeader('content-type', 'text/html; charset=utf-8');
      return response.end(pageOf(ZOOM * font.metrics.unitsPerEm));
    }
    const isScript = url.endsWith('.mjs');
    const file = path.join(isScript ? LIBRARY : folder, url);
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    response.setHeader('content-type', isScript ? 'text/javascript' : 'application/x-protobuf');
    return response.end(fs.readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await expect(page).toHaveTitle('drawn', { timeout: 30_000 });
    const shot = decodePng(await page.locator('canvas').screenshot(), 'the map');
    const drawn = pointsWhere(shot, (i) => shot.data[4 * i] < 128);
    expect(asked).toEqual(expect.arrayContaining([`/${ID}/0-255.pbf`, `/${ID}/256-511.pbf`]));
    expect(picture(drawn, ZOOM)).toEqual(picture(expected, 1));
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
