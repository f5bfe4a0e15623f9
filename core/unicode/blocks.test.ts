import { expect, test } from 'vitest';
import { UNICODE_BLOCKS, blockOf, isAssigned } from './blocks';

test('blocks ascend in whole rows of 16', () => {
  expect(UNICODE_BLOCKS.length).toBeGreaterThan(300);
  UNICODE_BLOCKS.forEach(({ first, last }, index) => {
    expect([first % 16, last % 16]).toEqual([0, 15]);
    expect(first).toBeGreaterThan(UNICODE_BLOCKS[index - 1]?.last ?? -1);
  });
  expect(blockOf(0x3a9)).toEqual({ name: 'Greek and Coptic', first: 0x370, last: 0x3ff });
  expect(blockOf(0xd800)).toBeUndefined();
});

test('tells assigned code points from the rest', () => {
  expect([0, 0x377, 0x37a, 0x3a3, 0xe000, 0xfffd, 0x1f600, 0x10fffd].every(isAssigned)).toBe(true);
  expect([-1, 0x378, 0x3a2, 0xd800, 0xfdd0, 0xffff, 0x10ffff, 0x110000].some(isAssigned)).toBe(
    false,
  );
});

test("agrees with the runtime's own tables on Greek", () => {
  for (let codePoint = 0x370; codePoint < 0x400; codePoint++)
    expect(isAssigned(codePoint)).toBe(/\p{Assigned}/u.test(String.fromCodePoint(codePoint)));
});
