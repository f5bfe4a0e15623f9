import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { lacksFile, lacksTool } from '../../../backend/testing/needs';
import { readBdf } from '../bdf/read';
import {
  X11_FONT_FOLDER,
  inkOfAll,
  lacksFreeType,
  readWithFreeType,
} from '../bdf/testing/freetype';
import { SAMPLE_BDF, bdfToPcf, survivesDamage } from '../bdf/testing/samples';
import { pcfFormat } from './format';
import { readPcf } from './read';

describe.skipIf(lacksTool('bdftopcf'))('files from bdftopcf', () => {
  // Rows of several bytes, in glyphs that fill whole scan units: bdftopcf garbles any others.
  const wide = SAMPLE_BDF.replace(
    /BBX 3 3[^]*?ENDCHAR/,
    'BBX 35 4 -2 -1\nBITMAP\n8123456780\n0F1E2D3C20\nFFFE0001E0\n1357924660\nENDCHAR',
  ).replace('2 2 -1 -1\nBITMAP', '2 4 -1 -1\nBITMAP\nC0\n00');
  const layouts = ['-p1', '-p2', '-p4'].flatMap((padding) =>
    ['-u1', '-u2', '-u4'].flatMap((unit) =>
      ['-m -M', '-m -L', '-l -M', '-l -L'].map((orders) => `${padding} ${unit} ${orders}`),
    ),
  );
  const expectSameAsBdf = async (bdf, flags = []) => {
    const { pcf } = bdfToPcf(bdf, flags);
    expect(pcfFormat.reading.recognises(pcf)).toBe(true);
    expect(await readPcf(pcf)).toEqual(await readBdf(Buffer.from(bdf)));
  };

  it.each(layouts)('reads the layout %s', (flags) => expectSameAsBdf(wide, flags.split(' ')));

  it.each(['-M', '-L'])('reads uncompressed metrics and two-byte codes (%s)', (order) =>
    expectSameAsBdf(
      wide.replace('DWIDTH 4', 'DWIDTH 200').replace('ENCODING 106', 'ENCODING 40000'),
      [order],
    ),
  );

  it('reads rows padded to 8 bytes', async () => {
    // bdftopcf cannot label these, so relabel rows that fill two words: their bytes are the same.
    const bdf = wide.replace('2 4 -1 -1', '40 4 -1 -1').replace(/^(.0)$/gm, '$100000001');
    const file = Buffer.from(bdfToPcf(bdf, ['-p4', '-M']).pcf);
    let entry = 8;
    while (file.readUint32LE(entry) !== 8) entry += 16;
    const table = file.readUint32LE(entry + 12);
    file[table] |= 3;
    expect(await readPcf(file)).toEqual(await readBdf(Buffer.from(bdf)));
  });

  it('warns where bdftopcf lost the end of a glyph', async () => {
    const { warnings } = await readPcf(bdfToPcf(SAMPLE_BDF, ['-p1', '-u4', '-l', '-M']).pcf);
    expect(warnings).toEqual([expect.stringContaining('last scan unit of 2 glyphs')]);
  });

  it('reports an unencoded glyph by its name', () =>
    expectSameAsBdf(wide.replace('ENCODING 106', 'ENCODING -1')));

  it('says that a file is cut short, wherever that loses something', async () => {
    const { pcf } = bdfToPcf(SAMPLE_BDF);
    const unusedBoundsBytes = 72 - 20;
    for (let end = 0; end < pcf.length - unusedBoundsBytes; end++) {
      await expect(readPcf(pcf.subarray(0, end))).rejects.toThrow(/byte \d+.*cut short/);
    }
  });

  it('survives damage', () => survivesDamage(bdfToPcf(SAMPLE_BDF).pcf, readPcf));
});

const paths = ['6x12-KOI8-R', '8x16rk', 'k14', 'gb16st', 'hanglm16', 'cu12'].map((name) =>
  path.join(X11_FONT_FOLDER, `${name}.pcf.gz`),
);

it.skipIf(paths.some(lacksFile) || lacksFreeType())(
  'reads Russian, Japanese, Chinese, Korean and proportional fonts as FreeType does',
  async () => {
    const linesOf = (glyphs) =>
      [...glyphs].map(([c, { advance, ink }]) => `${c} ${advance} ${ink}`).sort();
    for (const [i, reference] of readWithFreeType(paths).entries()) {
      const font = await readPcf(gunzipSync(fs.readFileSync(paths[i])));
      expect([font.ascent, font.descent]).toEqual([reference.ascent, reference.descent]);
      expect(linesOf(inkOfAll(font.glyphs))).toEqual(linesOf(reference.glyphs));
    }
  },
);
