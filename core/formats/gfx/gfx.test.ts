import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../../backend/testing/folders';
import { lacksTool } from '../../../backend/testing/needs';
import { INK, fromTextArt } from '../../bitmap';
import type { PixelFont } from '../../font/pixel-font';
import { anySketch, codeRange, jobOf, numberedCells } from '../shared/testing/jobs';
import type { WriteJob } from '../writer';
import { gfxWriter } from './write';

const PROGRAM = fileURLToPath(new URL('testing/draw.c', import.meta.url));

/** `drawn` has, by code, the advance and pixels of each entry that has either. */
async function compileAndRun(job: WriteJob<PixelFont>, compiler = ['cc', '-std=c99']) {
  const output = await gfxWriter.write(job);
  const header = Buffer.from(output.files[0].bytes).toString();
  const folder = tempFolder({ 'font.h': header });
  const symbol = /^const GFXfont (\w+)/m.exec(header)![1];
  const executable = path.join(folder, 'draw');
  const [command, ...flags] = [...compiler, '-Wall', '-Wextra', '-pedantic', '-Werror'];
  execFileSync(command, [...flags, `-DFONT=${symbol}`, '-I', folder, PROGRAM, '-o', executable]);
  const [lineHeight, ...lines] = execFileSync(executable, { encoding: 'utf8' }).trim().split('\n');
  expect(Number(lineHeight)).toBe(job.font.info.cellSize.height);
  const entries = lines.map((line) => [parseInt(line), line.replace(/^\d+ /, '')] as const);
  return { ...output, drawn: new Map(entries.filter(([, drawing]) => drawing !== '0')) };
}

function drawingOf(font: PixelFont, codePoint: number): string {
  const { data, width } = font.bitmap(codePoint)!;
  const cursorRow = font.info.baseline - 1;
  const pixels = [...data.keys()]
    .filter((i) => data[i] === INK)
    .map((i) => `${(i % width) - font.origin},${Math.floor(i / width) - cursorRow}`);
  return [font.advance(codePoint), ...pixels].join(' ');
}

function drawingsOf({ font, codePoints }: WriteJob<PixelFont>, omitted: readonly number[] = []) {
  const entries = codePoints.map((code) => [code, drawingOf(font, code)] as const);
  return new Map(entries.filter(([code, drawing]) => drawing !== '0' && !omitted.includes(code)));
}

describe.skipIf(lacksTool('cc') || lacksTool('c++'))(
  'compiled and run',
  { timeout: 60_000 },
  () => {
    it('puts the cursor on the lowest row above the baseline', async () => {
      const cells = new Map([[0x6a, fromTextArt(['..#', '..#', '##.'])]]);
      const { drawn, warnings } = await compileAndRun(
        jobOf({ cells, info: { baseline: 2, origin: 1 } }),
      );
      expect([drawn, warnings]).toEqual([new Map([[0x6a, '2 1,-1 1,0 -1,1 0,1']]), []]);
    });

    it('draws the pixels of any font', async () => {
      await fc.assert(
        fc.asyncProperty(anySketch(fc.nat(255), { width: 64, height: 64 }), async (sketch) => {
          const job = jobOf(sketch);
          expect((await compileAndRun(job)).drawn).toEqual(drawingsOf(job));
        }),
        { seed: 1, numRuns: 8 },
      );
    });

    it('compiles with no ink at all', async () => {
      const job = jobOf({ cells: new Map([[0x20, fromTextArt(['...'])]]) });
      expect((await compileAndRun(job)).drawn).toEqual(new Map([[0x20, '3']]));
    });

    it.each([[['cc', '-std=c99']], [['c++', '-std=c++11', '-xc++']]])(
      'keeps any name as text for %j',
      async (compiler) => {
        const name = '8 "bit" */ /* \\\n#error no\r??/\n\0\u202e\\ ';
        const job = jobOf({ cells: numberedCells(codeRange(0, 255)) }, { name, credits: name });
        const { drawn, warnings } = await compileAndRun(job, compiler);
        expect(drawn).toEqual(drawingsOf(job));
        expect(warnings).toEqual([expect.stringContaining('10 and 13')]);
      },
    );

    it('holds 256 codes, of Latin-1 or of the given code page', async () => {
      const job = jobOf({ cells: numberedCells([0x41, 0xe9, 0x416]), kerning: [[0x41, 0x41, -1]] });
      const latin = await compileAndRun(job);
      expect([latin.drawn, latin.omitted]).toEqual([drawingsOf(job, [0x416]), [0x416]]);
      expect(latin.warnings).toEqual([
        expect.stringContaining('0 to 255'),
        expect.stringContaining('1 kerning pair'),
      ]);
      const cyrillic = await compileAndRun({ ...job, options: { 'code-page': 'cp1251' } });
      expect([cyrillic.drawn.get(0xc6), cyrillic.omitted]).toEqual([
        drawingOf(job.font, 0x416),
        [0xe9],
      ]);
    });

    it('stops before an offset passes 16 bits', async () => {
      const cells = numberedCells(codeRange(0x100, 0x181), { width: 64, height: 64 });
      for (const { data } of cells.values()) data[64] = data[4095] = INK;
      const job = jobOf({ cells }, { options: { 'code-page': 'unicode' } });
      const { drawn, omitted, warnings } = await compileAndRun(job);
      expect(omitted).toEqual([0x17f, 0x180, 0x181]);
      expect(drawn).toEqual(drawingsOf(job, omitted));
      expect(warnings).toEqual([
        expect.stringContaining('65,535 bytes'),
        expect.stringContaining('past 255'),
      ]);
    });
  },
);

it('refuses a font of which nothing would be left', async () => {
  const job = jobOf({ cells: numberedCells([0x4e00]) });
  await expect(gfxWriter.write(job)).rejects.toThrow('No glyph would be left');
});

it('never lets one header silently stand for another', async () => {
  const textOf = async (name, codePoint) => {
    const { files } = await gfxWriter.write(jobOf({ cells: numberedCells([codePoint]) }, { name }));
    return Buffer.from(files[0].bytes).toString();
  };
  const texts = [await textOf('Меню', 65), await textOf('Меню', 66), await textOf('Часы', 65)];
  const distinct = (pattern) => new Set(texts.map((text) => pattern.exec(text)![1])).size;
  expect(distinct(/^#ifndef (\w+)/m)).toBe(3);
  expect(distinct(/^const GFXfont (\w+)/m)).toBe(2);
});
