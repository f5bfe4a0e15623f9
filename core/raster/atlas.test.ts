import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../errors';
import { drawAtlasPage, packAtlas } from './atlas';

const sizes = (min, max) =>
  fc.record({ width: fc.integer({ min, max }), height: fc.integer({ min, max }) });
const square = (side) => ({ width: side, height: side });

test('rectangles keep their padding from each other and from the border, within the limit', () => {
  const anyOptions = fc.record({
    maxPageSize: sizes(32, 100),
    paddingPx: fc.integer({ min: 0, max: 3 }),
    powerOfTwo: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.array(sizes(0, 26), { size: 'max', maxLength: 40 }),
      anyOptions,
      (all, options) => {
        const layout = packAtlas(all, options);
        const { pageSize, pageCount, slots } = layout;
        const gap = options.paddingPx;
        const boxes = all
          .map((size, i) => ({ ...size, ...slots[i] }))
          .filter(({ width, height }) => width * height > 0);
        const isBefore = (a, b) => a.x + a.width + gap <= b.x || a.y + a.height + gap <= b.y;
        const isClear = (a) =>
          Math.min(a.x, a.y, pageSize.width - a.x - a.width, pageSize.height - a.y - a.height) >=
            gap &&
          boxes.every((b) => a === b || a.page !== b.page || isBefore(a, b) || isBefore(b, a));
        expect(boxes.filter((box) => !isClear(box))).toEqual([]);
        expect([...new Set([0, ...boxes.map(({ page }) => page)])].sort((a, b) => a - b)).toEqual([
          ...Array(pageCount).keys(),
        ]);
        for (const side of ['width', 'height']) {
          expect(pageSize[side]).toBeLessThanOrEqual(options.maxPageSize[side]);
          if (options.powerOfTwo) expect(Math.log2(pageSize[side]) % 1).toBe(0);
        }
        expect(packAtlas(all, options)).toEqual(layout);
      },
    ),
    { seed: 612, numRuns: 200 },
  );
});

test('a page is no larger than it needs to be, and is full before another starts', () => {
  const tiles = (count) => Array(count).fill(square(9));
  const pack = (count, maxPageSize) => packAtlas(tiles(count), { maxPageSize, paddingPx: 1 });
  expect(pack(16, square(512))).toMatchObject({ pageCount: 1, pageSize: square(41) });
  expect(pack(16, { width: 512, height: 11 })).toMatchObject({
    pageCount: 1,
    pageSize: { width: 161 },
  });
  expect(pack(60_000, square(1001))).toMatchObject({ pageCount: 6, pageSize: square(1001) });
  expect(pack(0, square(512))).toEqual({ pageCount: 1, pageSize: square(1), slots: [] });
});

test('a glyph too large for a page is refused with both sizes', () => {
  const pack = () =>
    packAtlas([{ width: 63, height: 5 }], { maxPageSize: square(64), paddingPx: 1 });
  expect(pack).toThrow(UserError);
  expect(pack).toThrow(/63x5 px .* 64x64 px/);
});

test('a page shows its own rasters in their slots', () => {
  const slots = [
    { page: 0, x: 0, y: 0 },
    { page: 1, x: 1, y: 0 },
  ];
  const layout = { pageSize: square(2), pageCount: 2, slots };
  const draw = (bytesPerTexel, ...texels) => {
    const rasters = texels.map((data) => ({ width: 1, height: 2, data: Uint8Array.from(data) }));
    return [...drawAtlasPage(layout, 1, rasters, bytesPerTexel).data].join(' ');
  };
  expect(draw(1, [9, 9], [1, 2])).toBe('0 0 0 0 1 1 1 1 0 0 0 0 2 2 2 2');
  expect(draw(3, Array(6).fill(9), [1, 2, 3, 4, 5, 6])).toBe(
    '0 0 0 255 1 2 3 255 0 0 0 255 4 5 6 255',
  );
});
