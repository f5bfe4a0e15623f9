import fs from 'node:fs';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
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
  const axe = new AxeBuilder({ page }).setLegacyMode().include('[role=dialog]');
  expect.soft((await axe.analyze()).violations).toEqual([]);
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
  await expect(page.getByRole('alert')).toContainText(
    /1 of 2 targets.*no export format.*a\.woff2.*match/,
  );
  expect(fs.readFileSync(path.join(fontFolder, 'web/a.woff2'), 'latin1')).toMatch(/^wOF2/);
});
