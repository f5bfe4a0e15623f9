import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lacksFile } from '../../../backend/testing/needs';
import { blankBitmap, fromTextArt, toTextArt } from '../../bitmap';
import { compareGlyphs } from '../compare';
import { drawInk } from '../shared/glyphs';
import { type FontSketch, anySketch, expectSurvivesDamage, jobOf } from '../shared/testing/jobs';
import { hexFormat } from './format';
import { readHex } from './read';
import { hexWriter } from './write';

const UNIFONT = '/usr/share/unifont/unifont.hex';
const NARROW = `C1${'00'.repeat(14)}0F`;
const SAMPLE = `0041:${NARROW}\n1F600:${'8001'.repeat(16)}\n`;

const read = (text: string) => readHex(Buffer.from(text));

async function write(sketch: FontSketch) {
  const { files, warnings } = await hexWriter.write(jobOf(sketch));
  return { text: Buffer.from(files[0].bytes).toString(), warnings };
}

describe('reading', () => {
  it('takes each width from the number of digits', async () => {
    const font = await read(SAMPLE);
    expect(font).toMatchObject({ ascent: 14, descent: 2, warnings: [] });
    const rows = toTextArt(font.glyphs.get(0x41)!.bitmap);
    expect([rows[0], rows[15]]).toEqual(['##.....#', '....####']);
    expect(font.glyphs.get(0x1f600)).toMatchObject({ advance: 16, left: 0, top: 14 });
  });

  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}\x1a`)],
    ['UTF-16', Buffer.from(SAMPLE, 'utf16le')],
    ['CR and lower case', Buffer.from(SAMPLE.replaceAll('\n', '\r').toLowerCase().trim())],
    ['comments', Buffer.from(`# é\n\n ${SAMPLE.replace('\n', ' # A\n')}`, 'latin1')],
  ])('reads a file with %s like a clean one', async (_, bytes) => {
    expect(hexFormat.reading!.recognises(bytes)).toBe(true);
    expect(await readHex(bytes)).toEqual(await read(SAMPLE));
  });

  it('does not take Intel HEX firmware for a font', () => {
    const firmware = Buffer.from(`:10010000${'21'.repeat(17)}\n:00000001FF\n`);
    expect(hexFormat.reading!.recognises(firmware)).toBe(false);
  });

  it('reads a font of 8x8 glyphs', async () => {
    const { glyphs } = await read(`0041:${'81'.repeat(8)}`);
    expect(toTextArt(glyphs.get(0x41)!.bitmap)).toEqual(Array(8).fill('#......#'));
  });

  it('warns of repeats that differ and of codes that are not characters', async () => {
    const { glyphs, warnings } = await read(`0041:${'0'.repeat(32)}\nD800:${NARROW}\n${SAMPLE}`);
    expect(glyphs).toEqual((await read(SAMPLE)).glyphs);
    expect(warnings).toEqual([
      expect.stringContaining('U+D800'),
      expect.stringContaining('U+0041'),
    ]);
  });

  it.each([
    [`${SAMPLE}0042:${'0'.repeat(16)}`, 'At line 3, U+0042 has 16 digits'],
    [`${SAMPLE}0042:`, 'At line 3, U+0042 has 0 digits'],
    [`${SAMPLE}\r\n0042:xyz`, 'At line 4, "0042:xyz" is not'],
    ['# empty', 'no glyphs'],
  ])('refuses bad file %#', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  it('survives damage', () => expectSurvivesDamage(Buffer.from(SAMPLE), readHex));
});

describe('writing', () => {
  const column = (height: number) => new Map([[0x41, fromTextArt(Array(height).fill('#'))]]);

  it('pads a small font on the baseline, and says so', async () => {
    expect(await write({ cells: column(3), info: { baseline: 2 } })).toEqual({
      text: `0041:${'00'.repeat(12)}80808000\n`,
      warnings: [
        expect.stringContaining('rows are added'),
        expect.stringContaining('Padded on the right'),
      ],
    });
  });

  it('raises the baseline rather than cut descenders', async () => {
    const { text, warnings } = await write({ cells: column(5), info: { baseline: 1 } });
    expect(text).toBe(`0041:${'00'.repeat(11)}${'80'.repeat(5)}\n`);
    expect(warnings).toContainEqual(expect.stringContaining('these glyphs have 12'));
  });

  it('refuses ink that cannot fit, but not a large cell', async () => {
    await expect(write({ cells: column(17) })).rejects.toThrow('ink spans 17');
    const wide = new Map([[0x41, fromTextArt(['#'.repeat(33)])]]);
    await expect(write({ cells: wide })).rejects.toThrow('U+0041 needs 33 pixels');
    const roomy = new Map([[0x41, fromTextArt([...Array(19).fill('.'), '#'])]]);
    const { text } = await write({ cells: roomy, info: { baseline: 20 } });
    expect(text).toBe(`0041:${'00'.repeat(13)}800000\n`);
  });

  it('reads back as written', async () => {
    const codePoint = fc.oneof(fc.nat(0xff), fc.integer({ min: 0xe000, max: 0x10ffff }));
    await fc.assert(
      fc.asyncProperty(anySketch(codePoint, { width: 32, height: 16 }), async (sketch) => {
        const job = jobOf(sketch);
        const { files } = await hexWriter.write(job);
        const back = await hexWriter.readBack!(files, job, () => expect.unreachable());
        expect(compareGlyphs(job.font, job.codePoints, back!)).toEqual([]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

it.skipIf(lacksFile(UNIFONT))('gives Unifont back byte for byte', { timeout: 60_000 }, async () => {
  const original = fs.readFileSync(UNIFONT, 'utf8');
  const { glyphs, ascent } = await read(original);
  const cells = new Map(
    [...glyphs].map(([codePoint, { bitmap }]) => {
      const cell = blankBitmap({ width: 16, height: 16 });
      drawInk(bitmap, cell, 0, 0);
      return [codePoint, cell];
    }),
  );
  const advances = [...glyphs].map(([codePoint, { advance }]) => [codePoint, advance] as const);
  const { text, warnings } = await write({ cells, advances, info: { baseline: ascent } });
  expect(warnings).toEqual([]);
  // Not `toBe`, whose report of a difference would run to megabytes.
  expect(text === original).toBe(true);
});
