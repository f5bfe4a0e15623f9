import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLED_FONT_FOLDER } from '../../backend/app-files';
import { tempFolder } from '../../backend/testing/folders';
import { inkgrid } from '../testing/inkgrid';

it('makes a project that compiles as the file itself does', () => {
  const folder = tempFolder();
  const [abf, project, again, direct] = ['a.abf', 'project', 'b.abf', 'c.abf'].map((name) =>
    path.join(folder, name),
  );
  inkgrid('compile', BUNDLED_FONT_FOLDER, '-o', abf);
  expect(inkgrid('import', abf, '-o', project)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('6x12 cell'),
  });
  inkgrid('compile', project, '-o', again);
  inkgrid('compile', abf, '-o', direct);
  expect(fs.readFileSync(again).equals(fs.readFileSync(abf))).toBe(true);
  expect(fs.readFileSync(direct).equals(fs.readFileSync(abf))).toBe(true);
  expect(inkgrid('import', abf, '-o', project)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already holds a font'),
  });
});

it('takes a grid by its flags, and writes nothing on failure', () => {
  const folder = tempFolder({
    'a.png': fs.readFileSync(path.join(BUNDLED_FONT_FOLDER, 'src_U+0000.png')),
  });
  const run = (...flags: string[]) =>
    inkgrid('import', path.join(folder, 'a.png'), '-o', path.join(folder, 'out'), ...flags);
  expect(run('--cell', '65x12')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('64x64'),
  });
  expect(run('--ink', '123456', '--threshold', '1')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.png'),
  });
  expect(fs.readdirSync(folder)).toEqual(['a.png']);
  const { stderr } = run('--grid', '6x12', '--cell', '8x16', '--margin', '0,48', '--chars', 'xyz');
  expect(stderr).toMatch(
    /--margin 0,48 --gap 0,0 --ink ffffff.*warning: Left out.*Imported 3 glyphs.*8x16 cell/s,
  );
});
