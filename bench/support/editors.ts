// The built editor in Chromium, on a copy of a font.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Browser, type Page, chromium } from '@playwright/test';
import { IO_FOLDER } from '../../backend/testing/data';
import { type Serving, inkgrid, startServing } from '../../cli/testing/inkgrid';
import type { Point } from '../../core/bitmap';
import { formatCodePoint } from '../../core/unicode/code-point';
import { CHROMIUM_ARGS } from '../../scripts/chromium-args.js';
import { findChromium } from '../../scripts/chromium.js';

export type FontName = 'Io' | 'Unifont';

export interface Editor {
  readonly browser: Browser;
  readonly page: Page;
  readonly server: Serving;
  readonly folder: string;
}

export type OpenEditor = (font: FontName, serverEnv?: NodeJS.ProcessEnv) => Promise<Editor>;

export const GLYPH_CANVAS = '.stage canvas';
export const PREVIEW_CANVASES = '.live-picture canvas';

const UNIFONT_HEX = '/usr/share/unifont/unifont.hex';
const BUILD_SCRIPT = path.join(import.meta.dirname, '..', '..', 'scripts', 'build.js');

function makeProject(font: FontName, folder: string): void {
  if (font === 'Io') return fs.cpSync(IO_FOLDER, folder, { recursive: true });
  const { status, stderr } = inkgrid('import', UNIFONT_HEX, '-o', folder);
  assert.equal(status, 0, stderr);
}

/** Whatever `measure` opens is closed and removed afterwards. */
export async function withEditors(measure: (open: OpenEditor) => Promise<void>): Promise<void> {
  execFileSync(process.execPath, [BUILD_SCRIPT, 'renderer'], { stdio: 'inherit' });
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-'));
  const servers: Serving[] = [];
  try {
    await measure(async (font, serverEnv) => {
      const folder = path.join(scratch, font);
      makeProject(font, folder);
      const env = { ...serverEnv, INKGRID_HOME: `${folder}-settings` };
      const server = await startServing(['serve', '--no-open', folder], env);
      servers.push(server);
      const page = await browser.newPage({ viewport: { width: 1600, height: 1000 } });
      await page.goto(server.address);
      await page.locator(`${PREVIEW_CANVASES}[data-compositor]`).nth(3).waitFor();
      return { browser, page, server, folder };
    });
  } finally {
    await browser.close();
    for (const server of servers) await server.kill();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

export async function openGlyph(page: Page, character: string): Promise<void> {
  const name = formatCodePoint(character.codePointAt(0) ?? 0);
  await page.locator('#glyph-search').fill(name);
  await page.locator('.search-results [role=option]').first().click();
  await page.locator('.code-point', { hasText: name }).waitFor();
}

/** Gives what finds the middle of a glyph's pixel in the window, until the view changes. */
export async function pixelLocator(page: Page): Promise<(pixel: Point) => Point> {
  const canvas = page.locator(GLYPH_CANVAS);
  const box = await canvas.boundingBox();
  assert(box);
  const { left, top, scale } = JSON.parse(String(await canvas.getAttribute('data-viewport')));
  return ({ x, y }) => ({
    x: box.x + left + (x + 0.5) * scale,
    y: box.y + top + (y + 0.5) * scale,
  });
}
