import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLED_FONT_FOLDER } from '../../backend/testing/data';
import { tempFolder } from '../../backend/testing/folders';
import { inkgrid } from '../testing/inkgrid';

const run = (source, format, output, ...flags) =>
  inkgrid('export', source, '--format', format, '-o', output, ...flags);

it('rasterises an outline font for a format of pixels, back to the bytes that compile gives', () => {
  const [ttf, exported, compiled] = ['a.ttf', 'a.abf', 'b.abf'].map((name) =>
    path.join(tempFolder(), name),
  );
  expect(run(BUNDLED_FONT_FOLDER, 'ttf', ttf, '--range', '41-43').stderr).toContain(
    'all 3 glyphs match',
  );
  expect(run(ttf, 'abf', exported, '--size', '12').status).toBe(0);
  inkgrid('compile', BUNDLED_FONT_FOLDER, '-o', compiled);
  const glyphs = fs.readFileSync(exported).subarray(16);
  expect(glyphs).toHaveLength(3 * 16);
  expect(fs.readFileSync(compiled).includes(glyphs)).toBe(true);
  expect(run(ttf, 'ttf', ttf).stderr).toContain("one of the export's sources");
});

it.each([
  [2, 'abf', '--page-size', '64'],
  [2, 'sdf', '--page-size', '1'],
  [2, 'abf', '--range', '7E-20'],
  [1, 'abf', '--range', '4E00'],
])('exits with %i and writes nothing for %s %s %s', (status, format, ...flags) => {
  const folder = tempFolder();
  expect(run(BUNDLED_FONT_FOLDER, format, path.join(folder, 'out'), ...flags).status).toBe(status);
  expect(fs.readdirSync(folder)).toEqual([]);
});
