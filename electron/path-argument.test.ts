import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { pathArgument } from './path-argument';

it('finds the path among switches, whether it is relative or a file address', () => {
  const font = path.resolve('my fonts', 'é#1.bdf');
  expect(pathArgument(['inkgrid', '--no-sandbox', 'my fonts/é#1.bdf'], true)).toBe(font);
  expect(pathArgument(['inkgrid', pathToFileURL(font).href], true)).toBe(font);
  expect(pathArgument(['electron', '--inspect=0', '.', font], false)).toBe(font);
  expect(pathArgument(['electron', '.'], false)).toBeUndefined();
});
