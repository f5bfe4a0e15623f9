import fs from 'node:fs';
import path from 'node:path';
import { expectAccessible } from './axe';
import { statusBar } from './editor';
import { expect, test } from './support';

test('export a subset, repeat it, and be asked about a strange target @shells', async ({
  launch,
  fontFolder,
  tempFolder,
}) => {
  const { page, menu, answerFileDialog } = await launch({ path: fontFolder });
  const dialog = page.getByRole('dialog');
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  const plan = dialog.getByRole('group', { name: 'What will be written' });
  const [bdf, text, notes] = ['a.bdf', 'text.txt', 'notes.txt'].map((name) =>
    path.join(tempFolder, name),
  );
  fs.writeFileSync(text, 'é字');
  fs.writeFileSync(notes, 'mine');

  await menu('File', 'Export…');
  await dialog.getByRole('option', { name: 'BDF' }).click();
  await dialog.getByLabel('A subset').check();
  await dialog.getByLabel('Ranges').fill('41-zz');
  await expect(plan).toContainText('"41-zz" is not a range');
  await expect(button('Export…')).toBeDisabled();
  await dialog.getByLabel('Ranges').fill('41-43');
  await dialog.getByLabel('Block Elements').check();
  await answerFileDialog(text, () => button('Characters of a Text File…').click());
  await expect(plan).toContainText('lacks 1 character of the subset: U+5B57');
  const promised = await plan.getByRole('status').innerText();
  await expectAccessible(page, '[role=dialog]');
  await answerFileDialog(bdf, () => button('Export…').click());
  await expect(dialog).toContainText('Read back: all 36 glyphs match.');
  expect(promised).toBe(`36 glyphs, ${fs.statSync(bdf).size.toLocaleString('en')} bytes`);
  await button('Close').click();
  await expect(statusBar(page)).not.toContainText('Unsaved');

  const listPath = path.join(fontFolder, 'exports.json');
  const list = JSON.parse(fs.readFileSync(listPath, 'utf8'));
  list.targets.push({ formatId: 'abf', path: notes });
  fs.writeFileSync(listPath, JSON.stringify(list));
  await page.keyboard.press('ControlOrMeta+e');
  await expect(dialog).toContainText('notes.txt');
  await button('Cancel').click();
  await menu('File', 'Export…');
  await button('Forget notes.txt').click();
  await expect(dialog.getByRole('listitem')).toHaveCount(1);
  await button('Cancel').click();

  fs.writeFileSync(text, 'éè');
  await page.keyboard.press('ControlOrMeta+e');
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('all 37 glyphs match');
  expect(fs.readFileSync(notes, 'utf8')).toBe('mine');

  list.targets = [
    { formatId: 'unknown', path: notes },
    { formatId: 'woff2', path: 'web/a.woff2' },
  ];
  fs.writeFileSync(listPath, JSON.stringify(list));
  await page.keyboard.press('ControlOrMeta+e');
  await button('Export').click();
  await expect(page.getByRole('alert')).toContainText(/1 of 2 targets.*no export format/);
  expect(fs.readFileSync(path.join(fontFolder, 'web/a.woff2'), 'latin1')).toMatch(/^wOF2/);
});

test('export map glyphs, Rust and C, from the project and from an outline font', async ({
  launch,
  fontFolder,
  tempFolder,
}) => {
  const { page, menu, answerFileDialog } = await launch({ path: fontFolder });
  const dialog = page.getByRole('dialog');
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  const plan = dialog.getByRole('group', { name: 'What will be written' });
  const at = (name) => path.join(tempFolder, name);
  const read = (name) => fs.readFileSync(at(name), 'latin1');
  const exportAs = async (label, name) => {
    await dialog.getByRole('option', { name: label }).click();
    await answerFileDialog(at(name), () => button('Export…').click());
    await button('Export Another…').click();
  };
  const noto = (weight) =>
    `node_modules/@fontsource/noto-sans-mono/files/noto-sans-mono-latin-${weight}-normal.woff2`;
  fs.copyFileSync(noto(400), at('noto.woff2'));
  for (const name of ['map', 'crate']) fs.mkdirSync(at(name));

  await menu('File', 'Export…');
  await dialog.getByLabel('A subset').check();
  await dialog.getByLabel('Ranges').fill('41-43');
  await exportAs('Map glyphs', 'map');
  const mapFiles = fs.readdirSync(at('map'), { recursive: true, encoding: 'utf8' });
  expect(mapFiles.filter((name) => name.endsWith('.pbf'))).toHaveLength(256);
  await exportAs('Rust crate', 'crate');
  expect(read('crate/src/lib.rs')).toContain('#![no_std]');

  await answerFileDialog(at('crate/Cargo.toml'), () => button('Another Font…').click());
  await expect(plan.getByRole('alert')).toContainText('Cargo.toml');
  await answerFileDialog(at('noto.woff2'), () => button('Another Font…').click());
  await expect(dialog.getByLabel('Basic Latin')).toBeVisible();
  await expect(dialog.getByLabel('Block Elements')).toBeHidden();
  await exportAs('C header', 'noto.h');
  const regular = read('noto.h');
  expect(regular).toContain('Noto Sans Mono');

  await test.step('the target keeps its source, and reads it again', async () => {
    const { targets } = JSON.parse(fs.readFileSync(path.join(fontFolder, 'exports.json'), 'utf8'));
    const relative = path.relative(fontFolder, at('noto.woff2')).replaceAll(path.sep, '/');
    expect(targets.map(({ source }) => source?.path)).toEqual([undefined, undefined, relative]);
    await button('Cancel').click();
    await menu('File', 'Export…');
    await expect(dialog.getByRole('group', { name: 'Source' })).toContainText('noto.woff2');
    await dialog.getByRole('option', { name: 'BDF' }).click();
    await dialog.getByLabel('Size in pixels').fill('20');
    await exportAs('BDF', 'noto.bdf');
    expect(read('noto.bdf')).toContain('DWIDTH 12 0');
    await button('Cancel').click();
    fs.copyFileSync(noto(700), at('noto.woff2'));
    await page.keyboard.press('ControlOrMeta+e');
    await expect.poll(() => read('noto.h')).not.toBe(regular);
    expect(read('noto.h')).toContain('Noto Sans Mono');
  });
});
