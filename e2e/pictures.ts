// Reading the previews, for the specs to share.
import type { Locator, Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { expect } from './support';

export function canvasOf(page: Page, name: string): Locator {
  return page.locator(`canvas[aria-label="${name}"]`);
}

/** By screenshot, since a WebGL canvas cannot be read back once it is shown. */
export async function pixelsOf(page: Page, name: string): Promise<PNG> {
  // It is one pixel wide until its first picture arrives.
  await expect(canvasOf(page, name)).not.toHaveAttribute('width', /^[01]$/);
  const clip = await canvasOf(page, name).evaluate((canvas) => {
    const { x, y, width, height } = canvas.getBoundingClientRect();
    // The browser paints a canvas on whole pixels.
    return {
      x: Math.round(x),
      y: Math.round(y),
      width: Math.floor(width) - 1,
      height: Math.floor(height) - 1,
    };
  });
  return PNG.sync.read(await page.screenshot({ clip, caret: 'initial' }));
}

export async function setSample(page: Page, text: string, sizePx: number): Promise<void> {
  await page.getByLabel('Sample text').fill(text);
  await page.getByLabel('Preview size in pixels').fill(String(sizePx));
}
