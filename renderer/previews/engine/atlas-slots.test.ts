import { expect, test } from 'vitest';
import { AtlasSlots } from './atlas-slots';

test("an edited glyph takes its old raster's slot, and no other moves", () => {
  const slots = new AtlasSlots(32);
  const size = { width: 15, height: 14 };
  const corners = [1, 2, 3, 4].map((id) => slots.add(id, size));
  expect(corners.map(({ x, y }) => `${x},${y}`)).toEqual(['0,0', '16,0', '0,16', '16,16']);
  expect(slots.add(5, size)).toBeUndefined();
  slots.keepOnly((id) => id !== 2);
  slots.add(5, { width: 13, height: 16 });
  expect([1, 5, 3, 4].map((id) => slots.get(id))).toEqual(corners);
});
