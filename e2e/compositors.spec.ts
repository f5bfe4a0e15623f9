import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { expect, test } from './support';

/** In steps of 1/255, in any channel of any pixel. docs/architecture.md states it. */
const TOLERANCE = 3;

const CASES = {
  plain: {},
  'every effect': {
    text: 'Rg_4 [b]é@[/b][color=#40ff80][u]Wj[/u][/color] [size=70]&[/size]\nẫ語 ┼─┐',
    markup: true,
    sizePx: 31.3,
    hasGradient: true,
    hasOutline: true,
    hasShadow: true,
    shadowBlurPx: 2,
    rotationDegrees: -11,
    isClipped: true,
    clipWidthPx: 170,
    clipHeightPx: 110,
    sdfThreshold: 0.42,
    inkBoxes: true,
    lineMetrics: true,
  },
  'the field': { showsField: true },
  'the map': { scene: 'map', mapMode: 'all', sizePx: 13 },
};

const canvases = (page: Page) => page.locator('.live-picture canvas');

async function picturesBy(page: Page, compositor: string) {
  await expect(page.locator(`.live-picture canvas[data-compositor=${compositor}]`)).toHaveCount(4);
  const urls = await canvases(page).evaluateAll((all: HTMLCanvasElement[]) =>
    all.map((canvas) => canvas.toDataURL()),
  );
  return urls.map((url) => PNG.sync.read(Buffer.from(url.split(',')[1], 'base64')).data);
}

/** Makes WebGL pass for a GPU, whatever draws it, or for none. */
function nameRenderer(name: string) {
  const UNMASKED_RENDERER_WEBGL = 0x9246;
  const { getParameter } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getParameter = function (key) {
    return key === UNMASKED_RENDERER_WEBGL ? name : getParameter.call(this, key);
  };
}

/** Gives the page a `graphics` with which to lose and restore its WebGL context. */
function exposeGraphics() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (kind === 'webgl2') globalThis.graphics ??= context.getExtension('WEBGL_lose_context');
    return context;
  };
}

for (const [name, previews] of Object.entries(CASES)) {
  test(`software takes over from a lost context and agrees with WebGL: ${name} @browser`, async ({
    launch,
    context,
    fontFolder,
    settingsFolder,
  }) => {
    const preferences = JSON.stringify({ version: 1, window: { previews } });
    fs.writeFileSync(path.join(settingsFolder, 'preferences.json'), preferences);
    await context.addInitScript(nameRenderer, 'A GPU');
    await context.addInitScript(exposeGraphics);
    const { page } = await launch({ path: fontFolder });
    await picturesBy(page, 'webgl');
    await page.evaluate('graphics.loseContext()');
    const software = await picturesBy(page, 'software');
    await page.evaluate('graphics.restoreContext()');
    const webgl = await picturesBy(page, 'webgl');

    const worst = webgl.map((bytes, mode) =>
      bytes.reduce((most, byte, i) => Math.max(most, Math.abs(byte - software[mode][i])), 0),
    );
    expect(Math.max(...worst), `by mode: ${worst.join()}`).toBeLessThanOrEqual(TOLERANCE);
    for (const bytes of software) expect(Math.max(...new Set(bytes)) - bytes[0]).toBeGreaterThan(9);
    expect(new Set(software.map((bytes) => bytes.toString('base64'))).size).toBe(4);
  });
}

test('without a GPU, or without WebGL2, software draws the previews @browser', async ({
  launch,
  context,
}) => {
  await context.addInitScript(nameRenderer, 'ANGLE (Google, Vulkan (SwiftShader Device))');
  const { page } = await launch();
  const [withoutGpu] = await picturesBy(page, 'software');
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await expect
    .poll(async () => (await picturesBy(page, 'software'))[0].equals(withoutGpu))
    .toBe(true);
});
