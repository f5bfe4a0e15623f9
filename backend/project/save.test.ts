import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { afterEach, expect, it, vi } from 'vitest';
import { cellAt, createSheet, withRows } from '../../core/sheets/sheet';
import { anyCell, cellChange, cellOf } from '../../core/testing/fonts';
import { OpenProject } from '../open-project';
import { decodePng, encodePng } from '../png';
import { IO_FOLDER, lacksIo } from '../testing/data';
import { filesIn, tempCopy, tempFolder } from '../testing/folders';
import { BLACK, CLEAR, WHITE, drawnSheet, isInkAt, writePng } from '../testing/png-writer';
import { loadProject } from './load';
import { failure } from './testing/faults';

vi.mock('../png', { spy: true });

const NAME = 'src_U+0040.png';
const OTHER = 'src_U+0100.png';
const DOT = cellOf(['#']);
const setSheet = (fileName, sheet) => ({ kind: 'sheet', fileName, sheet });

async function open(source = { [NAME]: drawnSheet(), [OTHER]: drawnSheet() }) {
  const folder = typeof source === 'string' ? source : tempFolder(source);
  const { font, stored } = await loadProject(folder);
  const project = new OpenProject(font, stored);
  const save = (...changes) => {
    project.edit(changes, crypto.randomUUID());
    project.save();
  };
  return { folder, font, project, save, before: filesIn(folder) };
}

/** The top-left corners of the cells in which two files differ, at their full depth. */
function changedCells(before, after) {
  const [a, b] = [before, after].map((bytes) => PNG.sync.read(bytes, { skipRescale: true }));
  expect([b.width, b.height]).toEqual([a.width, a.height]);
  const cells = new Set();
  a.data.forEach((sample, i) => {
    if (sample !== b.data[i])
      cells.add(`${Math.floor(((i >> 2) % a.width) / 6)},${Math.floor((i >> 2) / a.width / 12)}`);
  });
  return [...cells];
}

afterEach(() => vi.restoreAllMocks());

it.skipIf(lacksIo())('changes nothing of Io but the edited cell', async () => {
  const { folder, save, before } = await open(tempCopy(IO_FOLDER));
  save();
  expect(filesIn(folder)).toEqual(before);
  save(cellChange(0x2800, 0x2812, DOT));
  const after = filesIn(folder);
  const name = 'src_U+2800.png';
  expect(changedCells(before[name], after[name])).toEqual(['2,1']);
  expect({ ...after, [name]: null }).toEqual({ ...before, [name]: null });
});

it.each([
  ['nearly pure', [252, 253, 254, 255], [1, 2, 3, 255], {}],
  ['transparent', WHITE, [9, 99, 9, 0], {}],
  ['16-bit', [65500, 65400, 65300], [1, 300, 7], { colorType: 2, depth: 16 }],
  ['transparent 16-bit', [65500, 65400, 65300, 65535], [1, 30000, 7, 0], { depth: 16 }],
])('rewrites only the edited cell of a %s sheet', async (_, ink, paper, options) => {
  const bytes = writePng(97, 25, (x, y) => (isInkAt(x, y) ? ink : paper), options);
  const { folder, font, save, before } = await open({ [NAME]: bytes });
  save(...font.apply([cellChange(0x40, 0x52, DOT)]));
  expect(filesIn(folder)).toEqual(before);
  save(cellChange(0x40, 0x52, DOT));
  expect(changedCells(bytes, filesIn(folder)[NAME])).toEqual(['2,1']);
  expect(cellAt((await open(folder)).font.sheets[0], 0x52)).toEqual(DOT);
});

it('brings any cell back from a save', async () => {
  const { folder, save } = await open({ [NAME]: drawnSheet(WHITE, CLEAR) });
  const property = fc.asyncProperty(
    anyCell(),
    fc.integer({ min: 0x40, max: 0x5f }),
    async (cell, codePoint) => {
      save(cellChange(0x40, codePoint, cell));
      expect(cellAt((await open(folder)).font.sheets[0], codePoint)).toEqual(cell);
    },
  );
  const full = (symbol) => [cellOf(Array(12).fill(symbol.repeat(3)), 'blue'), 0x40];
  await fc.assert(property, { seed: 1, numRuns: 60, examples: ['##', '#?', '??'].map(full) });
}, 30_000);

it('leaves no dark drawing where a glyph on transparent was erased', async () => {
  const { folder, save } = await open({ [NAME]: writePng(6, 12, (x) => (x ? CLEAR : WHITE)) });
  save(cellChange(0x40, 0x40, cellOf([])));
  expect((await open(folder)).font.sheets[0].misreading).toBeUndefined();
});

it('adds and removes rows and sheets', async () => {
  const { folder, font, save } = await open();
  const added = createSheet(0x1f600, 1, font.info.cellSize, 'green');
  for (const rows of [3, 1]) {
    save(
      setSheet(NAME, withRows(font.sheet(NAME), rows)),
      setSheet(OTHER, null),
      setSheet(added.fileName, added),
    );
    expect((await open(folder)).font.toData()).toEqual(font.toData());
  }
  expect(Object.keys(filesIn(folder)).sort()).toEqual([NAME, 'src_U+01F600.png']);
});

it('restores the file when a saved conversion or removal is undone', async () => {
  const { folder, font, project, save, before } = await open({
    [NAME]: drawnSheet(BLACK, CLEAR),
    [OTHER]: drawnSheet(WHITE, CLEAR),
  });
  const undo = font.sheets.map((sheet) => setSheet(sheet.fileName, sheet));
  save(setSheet(NAME, project.convertedSheet(NAME)), setSheet(OTHER, null));
  save(...undo);
  expect(filesIn(folder)).toEqual(before);
});

it('saves as a new folder, never into another font', async () => {
  const { folder, font, project, before } = await open();
  project.edit([cellChange(0x40, 0x41, DOT)], 'edited');
  expect(() => project.saveAs(tempFolder({ [NAME]: 'x' }))).toThrow('already holds a font');
  const target = path.join(tempFolder(), 'new', 'copy');
  project.saveAs(target);
  expect((await open(target)).font.toData()).toEqual(font.toData());
  expect(filesIn(target)[OTHER]).toEqual(before[OTHER]);
  expect(filesIn(folder)).toEqual(before);
});

it('overwrites neither an unreadable sheet nor one changed by another program', async () => {
  const { folder, font, save, before } = await open({ [NAME]: drawnSheet(), [OTHER]: 'damaged' });
  expect(() => save(setSheet(OTHER, createSheet(0x100, 1, font.info.cellSize, 'blue')))).toThrow(
    'never overwrites',
  );
  expect(filesIn(folder)).toEqual(before);
  const theirs = writePng(96, 24, () => BLACK);
  fs.writeFileSync(path.join(folder, NAME), theirs);
  expect(() => save(setSheet(OTHER, null), cellChange(0x40, 0x41, DOT))).toThrow('another program');
  expect(filesIn(folder)[NAME]).toEqual(theirs);
});

it('saves on a disk without file modes', async () => {
  const { folder, font, save } = await open();
  vi.spyOn(fs, 'fchmodSync').mockImplementation(() => {
    throw failure('EPERM');
  });
  save(cellChange(0x40, 0x41, DOT));
  expect((await open(folder)).font.toData()).toEqual(font.toData());
});

it('keeps the work open for Save As when the folder has gone', async () => {
  const { folder, font, project, save } = await open();
  fs.rmSync(folder, { recursive: true });
  expect(() => save(cellChange(0x40, 0x41, DOT))).toThrow('moved or deleted');
  expect([fs.existsSync(folder), project.hasUnsavedWork]).toEqual([false, true]);
  const elsewhere = tempFolder();
  project.saveAs(elsewhere);
  expect((await open(elsewhere)).font.toData()).toEqual(font.toData());
});

it('decodes and encodes no sheet but the edited one', async () => {
  const { save } = await open();
  vi.clearAllMocks();
  save(cellChange(0x40, 0x41, DOT));
  expect(decodePng.mock.calls.map(([, name]) => name)).toEqual([NAME]);
  expect(encodePng).toHaveBeenCalledTimes(1);
});

it('keeps font.json as it is until the info changes, and then its unknown keys', async () => {
  const { folder, font, save, before } = await open({
    [NAME]: drawnSheet(),
    'font.json': '{"name":"A","mine":[1]}',
  });
  save();
  expect(filesIn(folder)).toEqual(before);
  save({ kind: 'info', info: { ...font.info, baseline: 9 } });
  expect(JSON.parse(filesIn(folder)['font.json'])).toMatchObject({
    version: 1,
    name: 'A',
    baseline: 9,
    mine: [1],
  });
});
