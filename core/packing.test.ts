import { expect, it } from 'vitest';
import { cellAt, createSheet } from './sheets/sheet';
import { pack, unpack } from './packing';

it('sends the cells of a sheet without the sheet behind each', () => {
  const sheet = createSheet(0, 256, { width: 16, height: 16 }, 'none');
  sheet.pixels[256] = 255;
  const cells = [0, 1].map((codePoint) => cellAt(sheet, codePoint));
  const sent = structuredClone(pack(cells));
  expect(sent.buffer.byteLength).toBeLessThan(sheet.pixels.length / 100);
  expect(unpack(Buffer.from(sent))).toStrictEqual(cells);
});
