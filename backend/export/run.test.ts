import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { PixelFont } from '../../core/font/pixel-font';
import { loadProject } from '../project/load';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { filesIn, tempFolder } from '../testing/folders';
import {
  buildExport,
  readExport,
  verifyExport,
  writableFormat,
  writableFormats,
  writeExport,
} from './run';

const font = new PixelFont((await loadProject(BUNDLED_FONT_FOLDER)).font);
const subset = { ranges: '20, 22, 2A, 2F, 3C, 41-43, 5C, 67' };
const NAMES = [
  'Plain',
  'a"b',
  'ends in \\',
  '<b>&',
  'a */ b',
  'two\nlines',
  'Žluť 字 😀',
  '../..',
  'font',
];
const WITHOUT_READER = ['gfx', 'pbf', 'rust', 'c'];

describe.each(writableFormats())('$id', (format) => {
  it('is the same each time', async () => {
    expect(await buildExport(font, format, { subset })).toEqual(
      await buildExport(font, format, { subset }),
    );
  });

  it('keeps no outline of the glyphs that it writes', async () => {
    const keep = vi.spyOn(font, 'glyph');
    await buildExport(font, format, { subset });
    expect(keep).not.toHaveBeenCalled();
    keep.mockRestore();
  });

  it('reads back from disk, whatever the name', async () => {
    for (const name of NAMES) {
      const output = path.join(tempFolder(), 'new', 'out');
      const built = await buildExport(font, format, { subset, name });
      writeExport(built, format, output);
      const files = readExport(built, format, output);
      const { outcome, message } = await verifyExport(font, format, { ...built, files }, { name });
      const allowed = WITHOUT_READER.includes(format.id) ? ['matches', 'unchecked'] : ['matches'];
      expect(allowed, `${name}: ${message}`).toContain(outcome);
    }
  });

  it('never passes a file with one wrong pixel', async () => {
    const other = new PixelFont((await loadProject(BUNDLED_FONT_FOLDER)).font);
    other.bitmap(0x42).data[6 * 5 + 2] ^= 255;
    const { outcome, message } = await verifyExport(
      font,
      format,
      await buildExport(other, format, { subset }),
    );
    if (outcome === 'unchecked') expect(WITHOUT_READER).toContain(format.id);
    else expect(message).toBe('Read back: 1 glyph differs. Other pixels: U+0042.');
  });
});

it('catches a wrong byte anywhere in the glyphs of an .abf', async () => {
  const format = writableFormat('abf');
  const built = await buildExport(font, format, { subset });
  for (let at = 16; at < built.files[0].bytes.length; at++) {
    const bytes = built.files[0].bytes.map((byte, index) => (index === at ? byte ^ 4 : byte));
    const { outcome } = await verifyExport(font, format, {
      ...built,
      files: [{ path: '', bytes }],
    });
    expect(outcome, `byte ${at}`).toBe('differs');
  }
});

it('takes ranges, blocks and a text together, and names what the font lacks', async () => {
  const textFile = path.join(tempFolder({ 'text.txt': '\ufeffé字\r\n' }), 'text.txt');
  const built = await buildExport(font, writableFormat('abf'), {
    subset: { ranges: '41-42', blocks: ['Block Elements'], textFile },
  });
  expect(built.codePoints.slice(0, 4)).toEqual([0x41, 0x42, 0xe9, 0x2580]);
  expect(built.warnings).toEqual(['The font lacks 1 character of the subset: U+5B57.']);
});

it('replaces no source file, leaves no folder by a link, and writes all or nothing', () => {
  const folder = tempFolder({ 'font.json': 'mine', 'src_U+0000.png': 'mine' });
  const elsewhere = tempFolder({ notes: 'mine' });
  fs.symlinkSync(path.join(elsewhere, 'notes'), path.join(folder, 'link.png'));
  const before = filesIn(folder);
  const format = { ...writableFormat('abf'), writing: { output: 'folder' } };
  for (const name of [
    'FONT.json',
    'src_U+0000.png',
    'link.png',
    '../up',
    'link.png/a',
    'x'.repeat(300),
  ]) {
    const files = [name, 'sub/last'].map((each) => ({ path: each, bytes: Uint8Array.of(1) }));
    expect(() => writeExport({ files, warnings: [] }, format, folder), name).toThrow(/^Cannot/);
    expect(filesIn(folder)).toEqual(before);
  }
});
