import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { expect, it } from 'vitest';
import { encodePng } from '../png';
import { tempFolder } from '../testing/folders';
import { loadNamedImage } from './named-image';
import { importFontFile } from './run';
import { unpack } from './unpack';

const importBytes = (bytes: Uint8Array | string) =>
  importFontFile(path.join(tempFolder({ 'a.bin': bytes }), 'a.bin'));

it('names the file and the cause', async () => {
  const packed = zlib.gzipSync('some words, and not a font');
  await expect(importBytes('')).rejects.toThrow(/a\.bin\. It is empty/);
  await expect(importBytes(packed)).rejects.toThrow(/a\.bin\. It is in no font format/);
  await expect(importBytes(packed.subarray(0, 20))).rejects.toThrow(/a\.bin.*cut short at byte 20/);
  await expect(importBytes(packed.fill(0xff, 10, 20))).rejects.toThrow(
    /a\.bin.*gzip data is damaged/,
  );
});

it('unpacks up to the limit, whatever the last member says of its size', async () => {
  const member = zlib.gzipSync(Buffer.alloc(2 ** 20));
  const ofMegabytes = (count: number) => Buffer.concat(Array<Buffer>(count).fill(member));
  expect((await unpack(ofMegabytes(33))).length).toBe(33 * 2 ** 20);
  await expect(importBytes(ofMegabytes(4000))).rejects.toThrow(/a\.bin.*256 MB/);
});

it('reads a named image only from the folder of the font or below', () => {
  const png = encodePng({ width: 1, height: 1, data: new Uint8Array(4) });
  const folder = tempFolder({ 'outside.png': png, 'font/pages/0.png': png, 'font/..0.png': png });
  const fontPath = path.join(folder, 'font/a.fnt');
  fs.symlinkSync('../outside.png', path.join(folder, 'font/link.png'));
  for (const name of ['pages/0.png', 'pages\\0.png', '..0.png'])
    expect(loadNamedImage(fontPath, name).width).toBe(1);
  for (const name of [
    '../outside.png',
    '..\\outside.png',
    path.join(folder, 'outside.png'),
    'link.png',
  ])
    expect(() => loadNamedImage(fontPath, name)).toThrow('outside its own folder');
  expect(() => loadNamedImage(fontPath, 'absent.png')).toThrow(
    /absent\.png: there is no such file/,
  );
});
