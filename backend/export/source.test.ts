import { describe, expect, it } from 'vitest';
import type { PixelFont } from '../../core/font/pixel-font';
import { croppedGlyph } from '../../core/formats/shared/glyphs';
import { lacksFile } from '../testing/needs';
import { buildExport, writableFormat } from './run';
import { loadExportSource } from './source';

const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf';
const bdf = writableFormat('bdf');
const load = async (ranges?: string) =>
  (await loadExportSource(DEJAVU, bdf, 14, { subset: { ranges } })).font as PixelFont;

describe.skipIf(lacksFile(DEJAVU))('part of an outline font as pixels', () => {
  it('is all that is rasterised, and is drawn as in the whole', async () => {
    const [part, whole] = [await load('41-43, E9, 4E00'), await load()];
    expect(part.codePoints()).toEqual([0x41, 0x42, 0x43, 0xe9]);
    for (const codePoint of part.codePoints())
      expect(croppedGlyph(part, codePoint)).toEqual(croppedGlyph(whole, codePoint));
  }, 30_000);

  it('says so if the font has none of it', async () => {
    await expect(
      buildExport(await load('4E00'), bdf, { subset: { ranges: '4E00' } }),
    ).rejects.toThrow('no glyph in the chosen subset');
  });
});
