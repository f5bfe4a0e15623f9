import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLED_FONT_FOLDER, DIST_FOLDER } from '../../backend/app-files';
import { tempFolder } from '../../backend/testing/folders';
import { inkgrid } from '../testing/inkgrid';

const NOTO = path.join(DIST_FOLDER, 'noto-sans-mono/files/noto-sans-mono-latin-700-normal.woff2');
const report = (...args) => JSON.parse(inkgrid('info', ...args, '--json').stdout);

it('describes a project and its .abf alike', () => {
  const abf = path.join(tempFolder(), 'font.ABF');
  inkgrid('compile', BUNDLED_FONT_FOLDER, '-o', abf);
  const project = report(BUNDLED_FONT_FOLDER);
  expect(project).toMatchObject({
    version: 1,
    isPixelFont: true,
    metrics: { ascent: 10, descent: 2 },
  });
  expect(project.blocks[0]).toEqual({
    name: 'Basic Latin',
    first: 0,
    last: 127,
    characterCount: 95,
    coveredCount: 95,
  });
  expect(report(abf)).toEqual(project);
  expect(report(abf, '--char', 'H')).toMatchObject({
    name: 'LATIN CAPITAL LETTER H',
    advance: 6,
    bearings: { left: 0, right: 1 },
    bounds: { xMin: 0, yMin: 0, xMax: 5, yMax: 7 },
    vertical: { advance: 12, topBearing: 3, bottomBearing: 2 },
  });
});

it('describes an outline font, which ships with its licence', () => {
  expect(inkgrid('info', NOTO).stdout).toMatch(
    /^Noto Sans Mono Bold\n.*Ascent +1069\n.*Basic Latin +100% +95 of 95\n/s,
  );
  expect(inkgrid('info', NOTO, '--char', 'U+E9').stdout).toMatch(
    /^U\+00E9 é LATIN.*Advance +600\n/s,
  );
  expect(fs.readFileSync(path.join(DIST_FOLDER, 'noto-sans-mono/LICENSE'), 'utf8')).toContain(
    'Open Font License',
  );
});

it('says what is wrong', () => {
  const abf = path.join(tempFolder({ 'a.abf': 'short' }), 'a.abf');
  expect(inkgrid('info', abf)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`${abf}. It is cut short`),
  });
  expect(inkgrid('info', NOTO, '--char', '😀')).toMatchObject({
    status: 1,
    stderr: `error: ${NOTO} has no glyph for U+1F600.\n`,
  });
  expect(inkgrid('info', NOTO, '--char', 'ab').status).toBe(2);
});
