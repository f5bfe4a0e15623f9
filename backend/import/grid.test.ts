import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { type Bitmap, INK, blankBitmap, hasInk } from '../../core/bitmap';
import { FontDocument } from '../../core/document/document';
import { loadCharset } from '../../core/formats/charsets';
import type { ImportOptions } from '../../core/import/options';
import { BUNDLED_FONT_FOLDER } from '../app-files';
import { encodePng } from '../png';
import { loadProject } from '../project/load';
import { tempFolder } from '../testing/folders';
import { importFontFile } from './run';

const { font } = await loadProject(BUNDLED_FONT_FOLDER);
const range = (first: number, count: number) => Array.from({ length: count }, (_, i) => first + i);
const ASCII = range(0x20, 95);
const CP437 = range(0, 256).map(await loadCharset('cp437')) as number[];
const [WHITE, BLACK, CLEAR, PINK] = [
  [255, 255, 255, 255],
  [0, 0, 0, 255],
  [9, 9, 9, 0],
  [255, 0, 255, 255],
];
const PLAIN = {
  codePoints: ASCII,
  columns: 16,
  margin: 0,
  gap: 0,
  ink: WHITE,
  paper: BLACK,
  rule: undefined as number[] | undefined,
};

function draw(changed: Partial<typeof PLAIN>): string {
  const { codePoints, columns, margin, gap, ink, paper, rule = paper } = { ...PLAIN, ...changed };
  const width = 2 * margin + columns * (6 + gap) - gap;
  const rows = Math.ceil(codePoints.length / columns);
  const height = 2 * margin + rows * (12 + gap) - gap;
  const data = new Uint8Array(width * height * 4).map((_, i) => rule[i % 4]);
  for (let index = 0; index < rows * columns; index++) {
    const bitmap: Bitmap = font.glyphBitmap(codePoints[index]) ?? blankBitmap(font.info.cellSize);
    const [left, top] = [
      margin + (index % columns) * (6 + gap),
      margin + Math.floor(index / columns) * (12 + gap),
    ];
    bitmap.data.forEach((pixel, at) =>
      data.set(
        pixel === INK ? ink : paper,
        ((top + Math.floor(at / 6)) * width + left + (at % 6)) * 4,
      ),
    );
  }
  return path.join(tempFolder({ 'grid.png': encodePng({ width, height, data }) }), 'grid.png');
}

async function expectSameGlyphs(layout: Partial<typeof PLAIN>, options?: ImportOptions) {
  const { data, warnings } = await importFontFile(draw(layout), options);
  const imported = new FontDocument(data);
  expect(imported.info).toMatchObject({ cellSize: { width: 6, height: 12 }, baseline: 10 });
  const drawn = (layout.codePoints ?? ASCII).filter((each) =>
    hasInk(font.glyphBitmap(each) ?? blankBitmap(font.info.cellSize)),
  );
  expect(drawn.map((each) => imported.glyphBitmap(each))).toEqual(
    drawn.map((each) => font.glyphBitmap(each)),
  );
  expect(warnings).toEqual([]);
}

describe('with nothing given, it finds', () => {
  it.each<[string, Partial<typeof PLAIN>]>([
    ['white on black', {}],
    ['black on white in 32 columns', { ink: BLACK, paper: WHITE, columns: 32 }],
    ['black on transparent', { ink: BLACK, paper: CLEAR }],
    ['one row', { columns: 95 }],
    ['a start at the exclamation mark', { codePoints: range(0x21, 94), paper: PINK }],
    ['Latin-1 from zero', { codePoints: range(0, 256) }],
    ['code page 437', { codePoints: CP437 }],
    ['ruled lines', { rule: PINK, margin: 1, gap: 1 }],
    ['ruled lines in the colour of the ink', { rule: WHITE, gap: 2 }],
  ])('%s', (_, layout) => expectSameGlyphs(layout));
});

it('takes margins, gaps and a character list', () =>
  expectSameGlyphs(
    { codePoints: [0x48, 0x416, 0x2192, 0x67], columns: 2, margin: 5, gap: 3 },
    {
      grid: {
        cellSize: { width: 6, height: 12 },
        margin: { x: 5, y: 5 },
        gap: { x: 3, y: 3 },
        order: { kind: 'list', characters: 'HЖ\r\n→g' },
      },
    },
  ));

it('loses no ink to its guess at unmarked margins and gaps', async () => {
  const { warnings, glyphCount } = await importFontFile(draw({ margin: 3, gap: 2 }));
  expect({ warnings, glyphCount }).toEqual({ warnings: [], glyphCount: 95 });
});

it('says what the settings leave out', async () => {
  const grid = {
    cellSize: { width: 6, height: 12 },
    margin: { x: 6, y: 0 },
    order: { kind: 'list', characters: 'ABB' },
  } as const;
  const { warnings } = await importFontFile(draw({}), { grid });
  expect(warnings.join('\n')).toMatch(
    /outside every cell.*\n.*no character: 86 drawn cells.\n.*earlier cell has: 1 drawn cell/,
  );
  await expect(importFontFile(draw({}), { grid: { ink: '#ff0000' } })).rejects.toThrow(
    /grid\.png.*holds ink/,
  );
});
