// Debian's fonts through the whole pipeline: import, save and reopen.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { toTextArt } from '../../core/bitmap';
import { FontDocument } from '../../core/document/document';
import { PixelFont } from '../../core/font/pixel-font';
import {
  X11_FONT_FOLDER,
  inkOf,
  lacksFreeType,
  readWithFreeType,
  x11Fonts6x12,
} from '../../core/formats/bdf/testing/freetype';
import {
  CONSOLE_FONTS_FOLDER,
  consoleFonts6x12,
  readWithKbd,
} from '../../core/formats/psf/testing/kbd-reader';
import { buildExport, writableFormat } from '../export/run';
import { loadProject } from '../project/load';
import { saveProjectAs } from '../project/save';
import { tempFolder } from '../testing/folders';
import { lacksFile, lacksTool } from '../testing/needs';
import { importFontFile } from './run';

const UNIFONT = '/usr/share/unifont/unifont.hex';
const SLOW_MS = 120_000;
const lacksAny = (folder: string, names: string[]) =>
  names.some((name) => lacksFile(path.join(folder, name)));

async function importAndReopen(filePath: string): Promise<PixelFont> {
  const folder = tempFolder();
  saveProjectAs(new FontDocument((await importFontFile(filePath)).data), folder);
  const { font, fileProblems } = await loadProject(folder);
  expect(fileProblems).toEqual([]);
  return new PixelFont(font);
}

/** Quicker than a deep comparison, and it names the glyphs. */
function differing(ours: Map<number, unknown>, theirs: Map<number, unknown>): number[] {
  return [...new Set([...ours.keys(), ...theirs.keys()])].filter(
    (codePoint) => JSON.stringify(ours.get(codePoint)) !== JSON.stringify(theirs.get(codePoint)),
  );
}

it.skipIf(
  lacksFreeType() ||
    lacksAny(X11_FONT_FOLDER, ['6x12.pcf.gz', 'ter-u12n_unicode.pcf.gz', 'spleen-6x12.pcf.gz']),
)(
  'every 6x12 X11 font has the pixels, characters and advances that FreeType reads',
  async () => {
    const files = x11Fonts6x12();
    expect(files.length).toBeGreaterThan(50);
    for (const [index, { glyphs }] of readWithFreeType(files).entries()) {
      const font = await importAndReopen(files[index]);
      const { origin, baseline, cellSize } = font.info;
      const inkAt = (codePoint: number) =>
        inkOf({
          bitmap: font.bitmap(codePoint)!,
          left: -origin,
          top: baseline,
          advance: font.advance(codePoint),
        });
      expect
        .soft(
          differing(new Map(font.codePoints().map((each) => [each, inkAt(each)])), glyphs),
          files[index],
        )
        .toEqual([]);
      expect.soft(cellSize, files[index]).toEqual({ width: 6, height: 12 });
    }
  },
  SLOW_MS,
);

it.skipIf(
  lacksTool('psfxtable') ||
    lacksAny(CONSOLE_FONTS_FOLDER, ['Uni2-Terminus12x6.psf.gz', 'spleen-6x12.psfu.gz']),
)(
  'every 6x12 console font has the pixels and characters that kbd reads',
  async () => {
    const files = consoleFonts6x12();
    expect(files.length).toBeGreaterThan(10);
    for (const file of files) {
      const font = await importAndReopen(file);
      const art = new Map(font.codePoints().map((each) => [each, toTextArt(font.bitmap(each)!)]));
      expect.soft(differing(art, readWithKbd(fs.readFileSync(file)).art), file).toEqual([]);
    }
  },
  SLOW_MS,
);

it.skipIf(lacksFile(UNIFONT))(
  'Unifont is exported as the very file that was imported',
  async () => {
    const font = await importAndReopen(UNIFONT);
    expect(font.glyphCount).toBeGreaterThanOrEqual(57_086);
    const { files } = await buildExport(font, writableFormat('hex'));
    expect(fs.readFileSync(UNIFONT).equals(files[0].bytes)).toBe(true);
  },
  SLOW_MS,
);
