import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLED_FONT_FOLDER, DIST_FOLDER } from '../../backend/app-files';
import { tempFolder } from '../../backend/testing/folders';
import { lacksFile } from '../../backend/testing/needs';
import { INKGRID_BIN, inkgrid } from '../testing/inkgrid';

const NOTO = path.join(DIST_FOLDER, 'noto-sans-mono/files/noto-sans-mono-latin-700-normal.woff2');
const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));

it('merges by fonts.json, and keeps what the folder already holds', { timeout: 30_000 }, () => {
  const output = tempFolder({ 'mine.txt': 'mine' });
  const list = [{ name: 'My Map', sources: [BUNDLED_FONT_FOLDER, NOTO] }];
  inkgrid('glyphs', 'recurse', tempFolder({ 'fonts.json': JSON.stringify(list) }), '-o', output);
  inkgrid('glyphs', 'merge', NOTO, '-o', output);
  const ids = ['my_map', 'noto_sans_mono_bold'];
  expect(readJson(output, 'index.json')).toEqual(ids);
  expect(readJson(output, 'font_families.json').map(({ faces }) => faces[0].id)).toEqual(ids);
  expect(fs.readdirSync(output)).toContain('mine.txt');
  expect(fs.readdirSync(path.join(output, ids[1]))).toHaveLength(256);
  const table = inkgrid('glyphs', 'debug', path.join(output, ids[0]), '-f', 'tsv').stdout;
  expect(table).toContain('\n65\t10\t14\t0\t-10\t12\t320\n');
});

it('writes the same archive each time, and minds no closed pipe', { timeout: 30_000 }, () => {
  const args = [INKGRID_BIN, 'glyphs', 'merge', NOTO, '--tar', '--no-families'];
  const input = execFileSync(process.execPath, args);
  expect(execFileSync(process.execPath, args).equals(input)).toBe(true);
  const names = execFileSync('tar', ['-tf', '-'], { input, encoding: 'utf8' }).trim().split('\n');
  expect(names.slice(255)).toEqual(['noto_sans_mono_bold/65280-65535.pbf', 'index.json']);
  const piped = spawnSync('sh', ['-c', '"$@" | head -c 4', 'sh', process.execPath, ...args]);
  expect([String(piped.stdout), String(piped.stderr)]).toEqual(['noto', '']);
});

/** Glyphs enough for two threads. */
const DEJAVU = ['Sans', 'Sans-Bold', 'SansMono', 'Serif'].map(
  (name) => `/usr/share/fonts/truetype/dejavu/DejaVu${name}.ttf`,
);
it.skipIf(DEJAVU.some((each) => lacksFile(each)))(
  'writes the same on one thread',
  { timeout: 60_000 },
  () => {
    const archive = (...flags) =>
      execFileSync(
        process.execPath,
        [INKGRID_BIN, 'glyphs', 'merge', ...DEJAVU, '--tar', ...flags],
        {
          maxBuffer: 1e8,
        },
      );
    expect(archive().equals(archive('--single-thread'))).toBe(true);
  },
);

it('names a bad font and writes nothing', () => {
  const folder = tempFolder({ 'a.woff2': fs.readFileSync(NOTO), 'b.ttf': 'no font' });
  const { status, stderr } = inkgrid('glyphs', 'recurse', folder, '-o', path.join(folder, 'out'));
  expect(status).toBe(1);
  expect(stderr).toContain('b.ttf');
  expect(fs.readdirSync(folder)).toEqual(['a.woff2', 'b.ttf']);
});
