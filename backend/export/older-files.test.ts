import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Builder } from '../build/builder';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { filesIn, tempFolder } from '../testing/folders';
import { buildExport, writableFormat, writeExport } from './run';
import { loadExportSource } from './source';

const { font } = await loadExportSource(BUNDLED_FONT_FOLDER);

async function exportInto(folder, formatId, name) {
  const format = writableFormat(formatId);
  const built = await buildExport(font, format, { name, subset: { ranges: '41' } });
  writeExport(built, format, folder);
}

async function buildInto(output, format, name) {
  const table = Object.entries({ path: BUNDLED_FONT_FOLDER, ranges: '41', output, format, name });
  const lines = table.map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
  const folder = tempFolder({ 'fonts.toml': ['[[font]]', ...lines].join('\n') });
  await new Builder(path.join(folder, 'fonts.toml')).run();
}

describe.each([
  ['an export', exportInto],
  ['a build', buildInto],
])('%s into a folder that is in use', (_, write) => {
  it.each([
    ['rust', 'Cargo.toml'],
    ['rust', 'src/lib.rs'],
    ['pbf', 'index.json'],
    ['pbf', 'font_families.json'],
  ])('as %s, leaves alone a %s that is not its own', async (formatId, name) => {
    const folder = tempFolder({ [name]: '[{ "mine": true }]' });
    await expect(write(folder, formatId, 'One')).rejects.toThrow(
      `Cannot replace ${path.join(folder, name)}`,
    );
    expect(fs.readFileSync(path.join(folder, name), 'utf8')).toBe('[{ "mine": true }]');
  });

  it('replaces a crate of its own', async () => {
    const folder = tempFolder();
    for (const name of ['One', 'Two']) await write(folder, 'rust', name);
    expect(String(filesIn(folder)['Cargo.toml'])).toContain('name = "two-bitmap"');
  });

  it('keeps other map fonts listed', async () => {
    const folder = tempFolder();
    for (const name of ['Two', 'One', 'One']) await write(folder, 'pbf', name);
    const listIn = (name) => JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8'));
    expect(listIn('index.json')).toEqual(['one_regular', 'two_regular']);
    expect(listIn('font_families.json')).toMatchObject([
      { name: 'One', faces: [{ id: 'one_regular' }] },
      { name: 'Two', faces: [{ id: 'two_regular' }] },
    ]);
  });
});
