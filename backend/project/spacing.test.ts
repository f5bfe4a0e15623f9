import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { newFont } from '../../core/document/new-font';
import { resizeChanges } from '../../core/document/resize';
import { compileAbf } from '../../core/formats/abf/abf';
import { cellChange, cellOf } from '../../core/testing/fonts';
import { OpenProject } from '../open-project';
import { tempFolder } from '../testing/folders';
import { loadProject } from './load';

const SPACING = [
  { kind: 'advance', codePoint: 0x41, advance: 0 },
  { kind: 'kerning', left: 0x41, right: 0x20, amount: -2 },
];

function savedProject() {
  const folder = tempFolder();
  const project = new OpenProject(newFont('Test', { width: 6, height: 12 }));
  project.edit([cellChange(0x20, 0x41, cellOf(['#', '.#']))], 'drawn');
  project.saveAs(folder);
  const saveAndReload = async () => {
    project.save();
    expect((await loadProject(folder)).font.toData()).toEqual(project.font.toData());
    return JSON.parse(fs.readFileSync(path.join(folder, 'font.json'), 'utf8'));
  };
  return { project, saveAndReload };
}

it('saves and reloads spacing, guides and dismissed findings, and their removal', async () => {
  const { project, saveAndReload } = savedProject();
  const plain = await saveAndReload();
  const extras = { origin: 1, xHeight: 5, capHeight: 7, dismissed: ['one'] };
  const undo = project.font.apply([
    ...SPACING,
    { kind: 'info', info: { ...project.font.info, ...extras } },
  ]);
  expect(await saveAndReload()).toEqual({
    ...plain,
    ...extras,
    advances: { 'U+0041': 0 },
    kerning: { 'U+0041 U+0020': -2 },
  });
  project.edit(undo, 'undone');
  expect(await saveAndReload()).toEqual(plain);
});

it('saves a resize, and a resize back', async () => {
  const { project, saveAndReload } = savedProject();
  const resizeTo = (width, height) =>
    project.edit(
      resizeChanges(project.font, {
        cellSize: { width, height },
        anchor: { x: 1, y: 1 },
        keepsSpacing: true,
      }),
      crypto.randomUUID(),
    );
  resizeTo(8, 16);
  expect(await saveAndReload()).toMatchObject({
    cell: { width: 8, height: 16 },
    baseline: 14,
    origin: 2,
  });
  expect(project.abfByteLength).toBeNull();
  resizeTo(6, 12);
  expect(await saveAndReload()).toMatchObject({ cell: { width: 6, height: 12 }, baseline: 10 });
  expect(project.abfByteLength).toBe(48);
});

it('says on both .abf paths what is left out, and writes the same bytes', async () => {
  const { project } = savedProject();
  const { bytes, warnings } = await project.compileAbf();
  expect(warnings).toEqual([]);
  project.edit(SPACING, 'spaced');
  const expected = {
    bytes,
    warnings: [
      expect.stringMatching(/neither advances nor kerning.*of 1 glyph, 1 kerning pair\.$/),
    ],
  };
  expect(await project.compileAbf()).toEqual(expected);
  expect(await compileAbf(project.pixelFont)).toEqual(expected);
});

it.each([
  [{ advances: { A: 3 } }, '"advances" has the key "A"'],
  [{ advances: { 'U+0041': -1 } }, '"advances.U+0041" is wrong'],
  [{ kerning: { 'U+0041': 1 } }, 'not written like "U+0041 U+0056"'],
  [{ kerning: { 'U+0041 U+0056': 0.5 } }, '"kerning.U+0041 U+0056" is wrong'],
  [{ origin: 6 }, 'only 6 columns'],
])('refuses %j by name', async (json, cause) => {
  const folder = tempFolder({ 'font.json': JSON.stringify(json) });
  await expect(loadProject(folder)).rejects.toThrow(cause);
});
