import { expect, test } from 'vitest';
import { FontDocument } from '../core/document/document';
import { defaultInfo } from '../core/document/info';
import { compileAbf } from '../core/formats/abf/abf';
import { createSheet } from '../core/sheets/sheet';
import { OpenProject } from './open-project';

test('sheets that come, overlap, shrink and go compile as a fresh font does', async () => {
  const info = defaultInfo('Live');
  const project = new OpenProject(new FontDocument({ info, sheets: [] }));
  const put = (first, rows, fill = 0) => {
    const sheet = createSheet(first, rows, info.cellSize, 'none');
    sheet.pixels.fill(fill);
    return { kind: 'sheet', fileName: sheet.fileName, sheet };
  };
  const steps = [
    [put(0x20, 2), 32],
    [put(0x30, 2, 255), 48],
    [{ kind: 'info', info: { ...info, name: 'Renamed' } }, 48],
    [put(0x20, 1), 48],
    [{ ...put(0x30, 2), sheet: null }, 16],
  ];
  for (const [change, glyphCount] of steps) {
    project.edit([change], crypto.randomUUID());
    expect(project.glyphCount).toBe(glyphCount);
    expect(await project.compileAbf()).toEqual(await compileAbf(project.pixelFont));
  }
});
