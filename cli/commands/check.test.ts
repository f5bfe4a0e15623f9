import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLED_FONT_FOLDER, IO_ABF, IO_FOLDER, lacksIo } from '../../backend/testing/data';
import { tempCopy } from '../../backend/testing/folders';
import { inkgrid } from '../testing/inkgrid';

it.skipIf(lacksIo())(
  "finds the Io font's stray pixel and its Å, which fail only a strict check",
  () => {
    const { status, stdout } = inkgrid('check', IO_FOLDER, '--json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      glyphCount: fs.statSync(IO_ABF).size / 16 - 1,
      problems: [
        { kind: 'strayPixel', codePoint: 0xff87, pixel: { x: 5, y: 7 } },
        { id: 'identical:00C2,00C5', codePoints: [0xc2, 0xc5] },
      ],
    });
    expect(inkgrid('check', IO_FOLDER, '--strict').status).toBe(1);
  },
);

it('passes the bundled font, and fails one with an unreadable sheet', () => {
  const source = tempCopy(BUNDLED_FONT_FOLDER);
  expect(inkgrid('check', source, '--strict').status).toBe(0);
  fs.writeFileSync(path.join(source, 'src_U+E000.png'), '');
  const { status, stdout } = inkgrid('check', source);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^error: .*src_U\+E000\.png.*\n\d+ glyphs, 1 error, 0 warnings\.\n$/);
});

it('proofreads, honours dismissals, and keeps findings out of compile', () => {
  const source = tempCopy(BUNDLED_FONT_FOLDER);
  const jsonPath = path.join(source, 'font.json');
  const json = JSON.parse(fs.readFileSync(jsonPath, 'utf8'));
  const misset = { ...json, baseline: json.baseline - 1 };
  fs.writeFileSync(jsonPath, JSON.stringify(misset));
  const { status, stdout } = inkgrid('check', source, '--strict', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).problems).toMatchObject([{ id: 'baselineSetting:0048' }]);
  expect(inkgrid('compile', source, '-o', path.join(source, 'out.abf')).stderr).not.toContain(
    'baseline',
  );

  const dismissed = [...(json.dismissed ?? []), 'baselineSetting:0048'];
  fs.writeFileSync(jsonPath, JSON.stringify({ ...misset, dismissed }));
  expect(inkgrid('check', source, '--strict').status).toBe(0);
});
