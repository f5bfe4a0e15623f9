import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { afterEach, expect, it, vi } from 'vitest';
import { readFile } from './files';
import { checkUnpacks } from './fonts/container';
import { importFontFile } from './import/run';
import { decodePng } from './png';
import { tempFolder } from './testing/folders';
import { packedZeros, pngStating, woff2Stating, woffStating } from './testing/oversized';

const MB = 2 ** 20;
/** 3000 rows of 3000 pixels: enough to be counted before it is unpacked. */
const LENGTH = 3000 * 12001;
const deflated = packedZeros('deflate', LENGTH);

afterEach(() => vi.restoreAllMocks());

it('reads a large picture, and refuses one that is not its stated size without keeping it', () => {
  expect(decodePng(pngStating(3000, 3000, deflated), 'a.png').data.length).toBe(36e6);
  const inflate = vi.spyOn(zlib, 'inflateSync');
  for (const [png, cause] of [
    [pngStating(3000, 2999, deflated), 'unpacks to more pixels'],
    [pngStating(3000, 3001, deflated), 'cut short'],
    [pngStating(3000, 3000, deflated.subarray(1)), 'damaged'],
    [pngStating(8000, 8000, deflated, 16), 'limit of 256 MB'],
  ])
    expect(() => decodePng(png, 'a.png')).toThrow(cause);
  expect(inflate).not.toHaveBeenCalled();
}, 30_000);

/** Nothing like a font, but it packs no better than one. */
const varied = Buffer.alloc(LENGTH);
for (let at = 0, seed = 1; at < LENGTH; at += 50) varied[at] = seed = (seed * 48271) % 0x7fffffff;

it('refuses a WOFF2 that unpacks as no font does before it has counted it all', () => {
  expect(() => checkUnpacks(woff2Stating(255 * MB, packedZeros('brotli', LENGTH)))).toThrow(
    'unpacks to more than 100 times its size',
  );
});

it.each([
  ['woff', woffStating, deflated],
  [
    'woff2',
    woff2Stating,
    zlib.brotliCompressSync(varied, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } }),
  ],
])(
  'refuses a %s that unpacks past its stated size',
  async (_, stating, packed) => {
    for (const length of [4 * MB, LENGTH - 1]) {
      const folder = tempFolder({ font: stating(length, packed) });
      await expect(importFontFile(path.join(folder, 'font'))).rejects.toThrow(
        'more than its header',
      );
    }
    expect(() => checkUnpacks(stating(LENGTH, packed))).not.toThrow();
  },
  30_000,
);

it('refuses a large file by its ends, unread', () => {
  const folder = tempFolder({ png: pngStating(9000, 9000, deflated), gz: Buffer.of(0x1f, 0x8b) });
  const [png, gz] = ['png', 'gz'].map((name) => path.join(folder, name));
  for (const file of [png, gz]) fs.truncateSync(file, 40 * MB);
  fs.appendFileSync(gz, Buffer.of(1, 0, 0, 0x10));
  const read = vi.spyOn(fs, 'readFileSync');
  expect(() => readFile(png)).toThrow('64 megapixels');
  expect(() => readFile(gz)).toThrow('limit of 256 MB');
  expect(read).not.toHaveBeenCalled();
});
