import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { tempFolder } from '../testing/folders';
import { writeExportFiles } from './write-files';

afterEach(() => vi.restoreAllMocks());

it('flushes each of many files before it takes the place of an older one', () => {
  const folder = tempFolder({});
  const writes = (changedCount: number) =>
    Array.from({ length: 40 }, (_, i) => ({
      path: path.join(folder, `${i}.pbf`),
      bytes: Uint8Array.of(i, Number(i < changedCount)),
    }));
  const flush = vi.spyOn(fs, 'fsyncSync');
  writeExportFiles(writes(0));
  expect(flush).not.toHaveBeenCalled();

  const rename = vi.spyOn(fs, 'renameSync');
  writeExportFiles(writes(35));
  expect([flush.mock.calls.length, rename.mock.calls.length]).toEqual([35, 35]);
  expect(flush.mock.invocationCallOrder[34]).toBeLessThan(rename.mock.invocationCallOrder[0]);
  for (const { path: filePath, bytes } of writes(35))
    expect([...fs.readFileSync(filePath)]).toEqual([...bytes]);
});
