import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLED_FONT_FOLDER, IO_ABF, IO_FOLDER, lacksIo } from '../../backend/testing/data';
import { filesIn, tempCopy, tempFolder } from '../../backend/testing/folders';
import { readAbf } from '../../core/formats/abf/abf';
import { inkgrid } from '../testing/inkgrid';

it.skipIf(lacksIo())('compiles the Io font byte for byte, and warns of U+FF87', () => {
  const output = path.join(tempFolder(), 'io.abf');
  const { status, stdout, stderr } = inkgrid('compile', IO_FOLDER, '--name', 'Io', '-o', output);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(stderr).toMatch(/^warning: U\+FF87 .*src_U\+FF60\.png.*\n$/);
  expect(fs.readFileSync(output).equals(fs.readFileSync(IO_ABF))).toBe(true);
});

it("stores the font's own name, or a transliteration of the one given", () => {
  const output = path.join(tempFolder(), 'out.abf');
  expect(inkgrid('compile', BUNDLED_FONT_FOLDER, '-o', output).stderr).toBe('');
  expect(readAbf(fs.readFileSync(output)).name).toBe('Inkgrid Mono');
  const { stderr } = inkgrid('compile', BUNDLED_FONT_FOLDER, '-o', output, '--name', 'Été');
  expect(stderr).toContain('is stored as "Ete"');
  expect(readAbf(fs.readFileSync(output)).name).toBe('Ete');
});

it('fails on an unreadable sheet, and leaves the old output whole', () => {
  const source = tempCopy(BUNDLED_FONT_FOLDER);
  fs.writeFileSync(path.join(source, 'src_U+E000.png'), 'not a picture');
  const folder = tempFolder({ 'out.abf': 'old' });
  const { status, stderr } = inkgrid('compile', source, '-o', path.join(folder, 'out.abf'));
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: Cannot read .*src_U\+E000\.png: it is not a PNG image\.\n$/);
  expect(filesIn(folder)).toEqual({ 'out.abf': Buffer.from('old') });
});

it('refuses to write over a sheet, or into a folder that is not there', () => {
  const source = tempCopy(BUNDLED_FONT_FOLDER);
  for (const output of ['src_U+0000.png', 'font.json', 'missing/out.abf']) {
    const { status, stderr } = inkgrid('compile', source, '-o', path.join(source, output));
    expect(status).toBe(1);
    expect(stderr).toContain(`error: Cannot write ${path.join(source, output)}: `);
  }
  expect(filesIn(source)).toEqual(filesIn(BUNDLED_FONT_FOLDER));
});
