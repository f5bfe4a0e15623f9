import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { jobOf, numberedCells } from '../../core/formats/shared/testing/jobs';
import { bitmapFont } from '../../core/formats/truetype/testing/bitmap-font';
import { long, tag, words } from '../../core/formats/truetype/write/sfnt';
import { writeTrueType } from '../../core/formats/truetype/write/write';
import { Builder } from '../build/builder';
import { loadOutlineFont } from '../fonts/load';
import { importFontFile } from '../import/run';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { tempFolder } from '../testing/folders';
import { buildExport, verifyExport, writableFormat, writableFormats } from './run';
import { loadExportSource } from './source';

const job = jobOf({
  cells: numberedCells([65, 66]),
  advances: [[66, 4]],
  kerning: [[65, 66, -1]],
});
const { bytes: ttf } = await writeTrueType(job);
const otb = await bitmapFont({ 12: [{ format: 1, bytes: [2, 2, 0, 2, 4, 0x80, 0xc0] }] });
const KEEP_KERNING = ['ttf', 'woff2', 'bmfont', 'sdf', 'msdf', 'c'];

const fileOf = (bytes) => path.join(tempFolder({ font: bytes }), 'font');
const warningsOf = async (font, formatId) =>
  (await buildExport(font, writableFormat(formatId))).warnings.join('\n');

it.each(writableFormats())('$id keeps the kerning or says that it does not', async (format) => {
  const warnings = await warningsOf(job.font, format.id);
  expect(warnings.includes('1 kerning pair')).toBe(!KEEP_KERNING.includes(format.id));
});

it('says that a crate lacks the advances and pictures of an outline font', async () => {
  expect(await warningsOf(await loadOutlineFont(fileOf(ttf)), 'rust')).toMatch('no advances');
  expect(await warningsOf(await loadOutlineFont(fileOf(otb)), 'rust')).toMatch(
    'lacks the pictures of 1 glyph',
  );
});

it('takes a font of bitmaps alone as pixels, also for a format that takes outlines', async () => {
  const format = writableFormat('bmfont');
  const { font } = await loadExportSource(fileOf(otb), format);
  const built = await buildExport(font, format);
  expect(built.warnings).toEqual([]);
  expect(String(Buffer.from(built.files[0].bytes))).toMatch(/id=65 .* width=2 height=2/);
  expect((await verifyExport(font, format, built)).outcome).toBe('matches');
});

it.each(['bdf', 'c'])('says that %s gets only the first font of a collection', async (formatId) => {
  const header = words([...tag('ttcf'), 1, 0, ...[2, 20, 20].flatMap(long)]);
  const ttc = Buffer.concat([header, ttf]);
  for (let i = 0, at = 40; i < ttc.readUint16BE(24); i++, at += 16)
    ttc.writeUint32BE(ttc.readUint32BE(at) + header.length, at);
  const { warnings } = await loadExportSource(fileOf(ttc), writableFormat(formatId));
  expect(warnings).toEqual(['Only the first of its 2 fonts was read.']);
});

it('says that an import lacks the gap between lines', async () => {
  const bytes = Buffer.from(ttf);
  bytes.writeInt16BE(2 * 64, bytes.readUint32BE(bytes.indexOf('OS/2') + 8) + 72);
  expect((await importFontFile(fileOf(bytes))).warnings).toEqual([
    'The font leaves 2 rows between its lines. To space them as it does, make the cell 14 rows tall.',
  ]);
});

it('says that a build does not use a size', async () => {
  const folder = tempFolder({ 'font.ttf': ttf });
  const filePath = path.join(folder, 'fonts.toml');
  const tableOf = (source) =>
    `[[font]]\npath = ${JSON.stringify(source)}\nformat = "bdf"\nsize = 24\nranges = "41"\n`;
  fs.writeFileSync(filePath, tableOf(BUNDLED_FONT_FOLDER) + tableOf('font.ttf'));
  expect((await new Builder(filePath).run()).map(({ built }) => built.warnings)).toEqual([
    ['The size is not used: BDF holds this font at the size that it has.'],
    [],
  ]);
});
