import { expect, test } from 'vitest';
import { describeShortcut, matchesShortcut } from './shortcut';

const press = (key, code, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});

test.each([
  ['CmdOrCtrl+S', press('s', 'KeyS', { ctrlKey: true }), false, true],
  ['CmdOrCtrl+S', press('s', 'KeyS', { ctrlKey: true }), true, false],
  ['CmdOrCtrl+S', press('s', 'KeyS', { metaKey: true }), true, true],
  ['CmdOrCtrl+S', press('S', 'KeyS', { ctrlKey: true, shiftKey: true }), false, false],
  ['CmdOrCtrl+S', press('ы', 'KeyS', { ctrlKey: true }), false, true],
  ['CmdOrCtrl+Z', press('z', 'KeyY', { ctrlKey: true }), false, true],
  ['CmdOrCtrl+Y', press('z', 'KeyY', { ctrlKey: true }), false, false],
  ['Alt+N', press('Dead', 'KeyN', { altKey: true }), true, true],
  ['Plus', press('+', 'Equal', { shiftKey: true }), false, true],
  ['Left', press('ArrowLeft', 'ArrowLeft'), false, true],
  ['Left', press('ArrowLeft', 'ArrowLeft', { shiftKey: true }), false, false],
])('%s against %o (Mac: %s) is %s', (shortcut, keyPress, isMac, expected) => {
  expect(matchesShortcut(shortcut, keyPress, isMac)).toBe(expected);
});

test('a shortcut is written as each system writes it', () => {
  expect(describeShortcut('CmdOrCtrl+Shift+S', false)).toBe('Ctrl+Shift+S');
  expect(describeShortcut('CmdOrCtrl+Shift+S', true)).toBe('⌘⇧S');
});
