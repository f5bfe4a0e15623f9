import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BUNDLED_FONT_FOLDER } from '../../backend/testing/data';
import { tempFolder } from '../../backend/testing/folders';
import { lacksFile } from '../../backend/testing/needs';
import { INKGRID_BIN, inkgrid } from '../testing/inkgrid';

const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';

test.skipIf(lacksFile(DEJAVU))('a glyphr file in FONTS_DIR gives what export gives', () => {
  const folder = tempFolder({
    'sans.ttf': fs.readFileSync(DEJAVU),
    'fonts.toml': `[[font]]
name = "Sans"
path = "sans.ttf"
px = 32.0
padding = 1
spread = 20.0
char_range = [48, 57]`,
  });
  const { status, stderr } = spawnSync(process.execPath, [INKGRID_BIN, 'build'], {
    env: { ...process.env, FONTS_DIR: folder },
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining('Sans.h (10 glyphs')]);
  const flags = '--format c --glyphs sdf --size 32 --spread 2 --name Sans --range 30-39';
  inkgrid('export', DEJAVU, ...flags.split(' '), '-o', path.join(folder, 'a.h'));
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  expect(read('Sans.h')).toBe(read('a.h'));
});

test('every mistake is listed, with exit code 1', () => {
  const { status, stderr } = inkgrid('build', tempFolder({ 'fonts.toml': '[[font]]\npth = "a"' }));
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: .*:1: "path" is missing.*\nerror: .*:2: "pth".*"path"\?\n/);
});

test('--watch outlives a mistake', async () => {
  const toml = `[[font]]\npath = '${BUNDLED_FONT_FOLDER}'\nformat = "bdf"\noutput = "a.bdf"\n`;
  const file = path.join(tempFolder({ 'fonts.toml': `${toml}ranges = ` }), 'fonts.toml');
  const child = spawn(process.execPath, [INKGRID_BIN, 'build', file, '--watch']);
  onTestFinished(() => void child.kill());
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const sees = (pattern) => expect.poll(() => log, { timeout: 15_000 }).toMatch(pattern);
  await sees(/:5: This is not TOML[^]*Watching/);
  fs.writeFileSync(file, `${toml}ranges = "41-43"`);
  await sees(/a\.bdf \(3 glyphs/);
  fs.writeFileSync(file, `${toml}ranges = "41"`);
  await sees(/a\.bdf \(1 glyph,.*\nWatching/);
  expect(log.match(/Watching/g)).toHaveLength(3);
});
