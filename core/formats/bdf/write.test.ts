import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../backend/testing/folders';
import { lacksTool } from '../../../backend/testing/needs';
import { fromTextArt } from '../../bitmap';
import { defaultInfo } from '../../document/info';
import { readPcf } from '../pcf/read';
import { inkOf, inkOfAll, lacksFreeType, readWithFreeType } from './testing/freetype';
import { anyJob, bdfToPcf, jobOf } from './testing/samples';
import { bdfWriter } from './write';

function expected({ font, codePoints }) {
  const { origin, baseline: top } = font.info;
  const glyphs = codePoints.map((c) => [
    c,
    inkOf({ bitmap: font.bitmap(c), left: 0 - origin, top, advance: font.advance(c) }),
  ]);
  return { ascent: top, descent: font.metrics.descent, glyphs: new Map(glyphs) };
}

const dot = fromTextArt(['...', '.#.', '...']);
const info = { ...defaultInfo('Dot', { width: 3, height: 3 }), baseline: 2 };
const textOf = ({ files }) => new TextDecoder().decode(files[0].bytes);

it('reads back any font with the same pixels, advances and baseline', async () => {
  const property = fc.asyncProperty(anyJob, async (job) => {
    const output = await bdfWriter.write(job);
    expect(textOf(output)).toMatch(/^([ -~]{1,1022}\n)+$/);
    const { ascent, descent, glyphs } = (await bdfWriter.readBack(output.files, job)).font;
    expect({ ascent, descent, glyphs: inkOfAll(glyphs) }).toEqual(expected(job));
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});

it.skipIf(lacksFreeType())('is drawn by FreeType with the same pixels and advances', async () => {
  const jobs = fc.sample(anyJob, { seed: 6, numRuns: 60 });
  const outputs = await Promise.all(jobs.map((job) => bdfWriter.write(job)));
  const folder = tempFolder(Object.fromEntries(outputs.map(({ files }, i) => [i, files[0].bytes])));
  const fonts = readWithFreeType(jobs.map((_, i) => path.join(folder, String(i))));
  jobs.forEach((job, i) => {
    const { ascent, descent, glyphs } = fonts[i];
    expect({ ascent, descent, glyphs }).toEqual(expected(job));
  });
});

it.skipIf(lacksTool('bdftopcf'))('is compiled by bdftopcf without loss', async () => {
  for (const job of fc.sample(anyJob, { seed: 7, numRuns: 60 })) {
    const { pcf, complaints, status } = bdfToPcf(textOf(await bdfWriter.write(job)));
    expect(status).toBe(0);
    // PCF has no codes above 0xFFFF, and bdftopcf may clip the glyphs that it leaves unencoded.
    expect(complaints.replace(/.*'u\w{5,6}' has encoding too large.*\n/g, '')).toBe('');
    const { ascent, descent, glyphs } = await readPcf(pcf);
    const encoded = new Map([...inkOfAll(glyphs)].filter(([c]) => c <= 0xffff));
    const codePoints = job.codePoints.filter((c) => c <= 0xffff);
    expect({ ascent, descent, glyphs: encoded }).toEqual(expected({ ...job, codePoints }));
  }
});

it('keeps whole cells in a character-cell font, and trims them in any other', async () => {
  const glyphs = new Map([65, 66].map((codePoint) => [codePoint, dot]));
  const fixed = await bdfWriter.write(jobOf(info, glyphs));
  expect(textOf(fixed)).toContain('FONT -Misc-Dot-Medium-R-Normal--3-30-72-72-C-30-ISO10646-1\n');
  expect(textOf(fixed)).toContain('SWIDTH 1000 0\nDWIDTH 3 0\nBBX 3 3 0 -1\nBITMAP\n00\n40\n00\n');
  expect(fixed.warnings).toEqual([]);
  const proportional = textOf(await bdfWriter.write(jobOf(info, glyphs, { 65: 2 })));
  expect(proportional).toContain('SPACING "P"');
  expect(proportional).toContain('SWIDTH 667 0\nDWIDTH 2 0\nBBX 1 1 1 0\nBITMAP\n80\n');
});

it('says what it cannot hold', async () => {
  const glyphs = new Map([65, 0x1f600].map((codePoint) => [codePoint, dot]));
  const names = { name: 'Café "8"\nBold', credits: '© Zoë' };
  const job = jobOf({ ...info, ...names }, glyphs, {}, { '65 65': -1 });
  const { files, warnings } = await bdfWriter.write(job);
  expect(warnings).toEqual([
    expect.stringContaining('written as "Cafe "8" Bold"'),
    expect.stringContaining('credits were replaced'),
    expect.stringContaining('1 kerning pair'),
    expect.stringContaining('1 glyph (U+1F600)'),
  ]);
  const { font } = await bdfWriter.readBack(files, job);
  expect(font).toMatchObject({ name: 'Cafe "8" Bold', credits: '(c) Zoe' });
});
