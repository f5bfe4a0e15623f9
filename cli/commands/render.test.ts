import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { BUNDLED_FONT_FOLDER } from '../../backend/testing/data';
import { tempFolder } from '../../backend/testing/folders';
import { inkgrid } from '../testing/inkgrid';

function render(...flags) {
  const output = path.join(tempFolder(), 'out.png');
  const { status, stderr } = inkgrid('render', BUNDLED_FONT_FOLDER, '-o', output, ...flags);
  const image = fs.existsSync(output) ? PNG.sync.read(fs.readFileSync(output)) : undefined;
  return { status, stderr, image };
}

it("draws the sheet's own pixels, white on black, in exactly the logical box", () => {
  const sheet = PNG.sync.read(fs.readFileSync(path.join(BUNDLED_FONT_FOLDER, 'src_U+0000.png')));
  const expected = new PNG({ width: 12, height: 24 });
  [...'Rg_4'].forEach((character, i) => {
    const code = character.charCodeAt(0);
    const [left, top] = [(code % 16) * 6, (code >> 4) * 12];
    PNG.bitblt(sheet, expected, left, top, 6, 12, (i % 2) * 6, (i >> 1) * 12);
  });
  const { status, stderr, image } = render('--text', 'Rg\n_4');
  expect([status, stderr, image.width, image.height]).toEqual([0, '', 12, 24]);
  expect(image.data.equals(expected.data)).toBe(true);
});

it('wraps to a width, and takes colours', () => {
  const flags = '--mode msdf --size 30 --width 50 --padding 2 --color f00 --background transparent';
  const { image } = render('--text', 'HH HH', ...flags.split(' '));
  expect([image.width, image.height]).toEqual([50, 64]);
  const pixels = new Set(image.data.toString('hex').match(/.{8}/g));
  expect([...pixels]).toEqual(expect.arrayContaining(['00000000', 'ff0000ff']));
});

it('warns of fallback and missing characters, and of a size that it cannot keep', () => {
  const { status, stderr } = render('--text', 'aẫ語', '--size', '20');
  expect(status).toBe(0);
  expect(stderr).toMatch(/size is 24, not 20.*\n.*U\+1EAB.*fallback.*\n.*U\+8A9E.*box\.\n$/);
});

it.each([
  [2, 'is not a number', '--size', '0'],
  [1, 'nowhere.ttf', '--fallback', 'nowhere.ttf'],
  [1, '64 megapixels', '--width', '9000', '--height', '9000'],
])('exits with %i and writes nothing: %s', (code, cause, ...flags) => {
  const { status, stderr, image } = render('--text', 'a', ...flags);
  expect([status, image]).toEqual([code, undefined]);
  expect(stderr).toContain(cause);
});
